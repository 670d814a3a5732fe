package org.intarsia.mapping;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a language server is shown: regions of one language, with generated text around them.
 *
 * <p>A region is a document's <em>own</em> in exactly one document. Others may hold it as
 * <em>context</em>, so that they see what it declares; there it can be navigated to and edited, but
 * nothing is reported on it. A position goes through one {@link SourceMap} to the region's text,
 * and through one more for each level of nesting.
 */
public final class VirtualDocument {
  private static final int CONTEXT_FEATURES = Feature.NAVIGATION.bit() | Feature.EDITS.bit();
  private static final int FOREIGN_FEATURES = CONTEXT_FEATURES | Feature.ASSISTANCE.bit();

  /**
   * One region in a document.
   *
   * @param span where it is in the document
   * @param map between the region's text (source) and this part's, counted from the part's start
   */
  public record Part(RegionNode node, boolean own, Span span, SourceMap map) {
    Span local(Span virtual) {
      return new Span(
          span.clamp(virtual.start()) - span.start(), span.clamp(virtual.end()) - span.start());
    }

    /** Where the stand-ins are in this part's text, which starts at zero. */
    public List<Span> standIns() {
      return map.touchingVirtual(new Span(0, span.length())).stream()
          .filter(segment -> !segment.verbatim())
          .map(SourceMap.Segment::virtual)
          .toList();
    }

    Optional<Span> toVirtual(Span inHost, Feature feature) {
      return node.fromHost(inHost)
          .flatMap(inRegion -> map.toVirtual(inRegion, feature))
          .map(local -> local.shifted(span.start()));
    }
  }

  /** A part, less all that an edit outside its region can change. */
  private record Slot(int nodeIndex, boolean own, int features, int length, SourceMap map) {}

  private final String language;
  private final Text text;
  private final RegionNode root;
  private final Slot[] slots;
  private final int[] starts;
  private final int firstOwn;
  private final int trailerLength;

  private VirtualDocument(
      String language,
      Text text,
      RegionNode root,
      Slot[] slots,
      int[] starts,
      int firstOwn,
      int trailerLength) {
    this.trailerLength = trailerLength;
    this.language = language;
    this.text = text;
    this.root = root;
    this.slots = slots;
    this.starts = starts;
    this.firstOwn = firstOwn;
  }

  public static Builder builder(String language) {
    return new Builder(language);
  }

  /** The host file itself, for a server of the host's language. */
  public static VirtualDocument ofFile(RegionNode root, Text text) {
    Slot[] whole = {new Slot(0, true, Feature.ALL, text.length(), root.region().map())};
    return new VirtualDocument(root.region().language(), text, root, whole, new int[1], 0, 0);
  }

  /**
   * This document for a later tree of its host, which has its regions at the same indexes. One
   * whose content has changed still needs {@link #withPartRenewed}.
   */
  public VirtualDocument movedTo(RegionNode laterRoot) {
    return new VirtualDocument(language, text, laterRoot, slots, starts, firstOwn, trailerLength);
  }

  /**
   * This document with one part made anew from its region, and all else as it is.
   *
   * @param replacements as for {@link Builder#context}
   */
  public VirtualDocument withPartRenewed(int index, List<Edit> replacements) {
    Slot old = slots[index];
    MappedText mapped = shown(root.nodeAt(old.nodeIndex).region(), replacements, old.features);
    Edit edit = new Edit(starts[index], starts[index] + old.length, mapped.text());
    Slot[] renewed = slots.clone();
    renewed[index] = new Slot(old.nodeIndex, old.own, old.features, mapped.length(), mapped.map());
    int[] moved = starts.clone();
    for (int later = index + 1; later < moved.length; later++) {
      moved[later] += edit.growth();
    }
    return new VirtualDocument(
        language, text.with(edit), root, renewed, moved, firstOwn, trailerLength);
  }

  public String language() {
    return language;
  }

  public Text text() {
    return text;
  }

  /** The regions in it, context included, in source order. */
  public List<Part> parts() {
    return new Parts();
  }

  /** The first of its own regions. */
  public RegionNode first() {
    return root.nodeAt(slots[firstOwn].nodeIndex);
  }

  public boolean isFile() {
    return slots[0].nodeIndex == 0;
  }

  /** A quick test, false if none of a run of {@link RegionNode#descendants} is its own. */
  public boolean mayOwnAnyOf(RegionNode from, RegionNode through) {
    return slots[firstOwn].nodeIndex <= through.index()
        && slots[slots.length - 1].nodeIndex >= from.index();
  }

  /**
   * The part that a virtual span belongs to: the first that it overlaps, else the last that starts
   * before it, else the first of all.
   */
  public Part partAt(Span virtual) {
    int next = Bisect.first(starts.length, index -> starts[index] > virtual.start());
    if (next == 0) {
      return part(0);
    }
    Part before = part(next - 1);
    boolean reachesNext =
        next < starts.length
            && before.span.end() <= virtual.start()
            && part(next).span.overlaps(virtual);
    return reachesNext ? part(next) : before;
  }

  /** Where a span of the host file is in this document. An empty span is a cursor. */
  public Optional<Span> toVirtual(Span inHost, Feature feature) {
    Span found = null;
    int index = Bisect.first(slots.length, each -> hostSpan(each).end() >= inHost.start());
    for (; index < slots.length && hostSpan(index).start() <= inHost.end(); index++) {
      Span more = part(index).toVirtual(inHost, feature).orElse(null);
      if (more != null) {
        found = found == null ? more : new Span(found.start(), more.end());
      }
    }
    return Optional.ofNullable(found);
  }

  /**
   * Where a span of this document is in the host file. It is cut down to one region, so it never
   * covers the text between two. A span that is all generated text has no place.
   */
  public Optional<Span> toHost(Span virtual, Feature feature) {
    Part part = partAt(virtual);
    boolean inside = virtual.isEmpty() ? part.span.contains(virtual) : part.span.overlaps(virtual);
    return inside ? toHost(part, virtual, feature) : Optional.empty();
  }

  /**
   * As {@link #toHost(Span, Feature)}, but generated text after a region stands for that region's
   * end.
   */
  public Optional<Span> toHostOrRegionEnd(Span virtual, Feature feature) {
    Part part = partAt(virtual);
    return virtual.start() >= part.span.end() && !isInTrailer(virtual)
        ? toHost(part, Span.at(part.span.end()), feature)
        : toHost(virtual, feature);
  }

  /** Whether a span starts inside the {@linkplain Builder#trailer trailer}. */
  public boolean isInTrailer(Span virtual) {
    return virtual.start() > text.length() - trailerLength && virtual.start() < text.length();
  }

  private Optional<Span> toHost(Part part, Span virtual, Feature feature) {
    Span local = part.local(virtual);
    // What follows a region's last line break is the host's, such as a closing fence.
    if (local.end() == part.span.length()
        && text.content().startsWith("\n", part.span.end() - 1)
        && !part.node.region().holdsCursorAtEnd()) {
      int lastLineEnd = Math.max(0, local.end() - 1);
      local = new Span(Math.min(local.start(), lastLineEnd), lastLineEnd);
    }
    return part.map.toSource(local, feature).map(part.node::toHost);
  }

  private Part part(int index) {
    Slot slot = slots[index];
    Span span = new Span(starts[index], starts[index] + slot.length);
    return new Part(root.nodeAt(slot.nodeIndex), slot.own, span, slot.map);
  }

  private Span hostSpan(int index) {
    return root.nodeAt(slots[index].nodeIndex).hostSpan();
  }

  /** A region's text with some replacements, and with the placeholders that they do not cover. */
  private static MappedText shown(Region region, List<Edit> replacements, int features) {
    List<Edit> sorted = new ArrayList<>(replacements);
    sorted.sort(Edit.ORDER);
    List<Edit> all = new ArrayList<>(sorted);
    for (Edit placeholder : region.placeholders()) {
      int next = Bisect.first(sorted, each -> each.end() > placeholder.start());
      if (next == sorted.size() || !sorted.get(next).span().overlaps(placeholder.span())) {
        all.add(placeholder);
      }
    }
    all.sort(Edit.ORDER);
    int length = region.text().length();
    MappedText mapped = new MappedText(region.text());
    int copied = 0;
    for (Edit replacement : all) {
      if (copied < replacement.start()) {
        copy(region, new Span(copied, replacement.start()), features, mapped);
      }
      mapped.replace(replacement, 0);
      copied = replacement.end();
    }
    if (copied < length) {
      copy(region, new Span(copied, length), features, mapped);
    }
    mapped.copy(length, length, features);
    return mapped;
  }

  private static void copy(Region region, Span span, int features, MappedText into) {
    List<Edit> foreign = region.foreignText();
    int at = span.start();
    for (int i = Bisect.first(foreign, each -> each.end() > span.start());
        i < foreign.size() && foreign.get(i).start() < span.end();
        i++) {
      int start = span.clamp(foreign.get(i).start());
      if (at < start) {
        into.copy(at, start, features);
      }
      at = span.clamp(foreign.get(i).end());
      into.copy(start, at, features & FOREIGN_FEATURES);
    }
    if (at < span.end()) {
      into.copy(at, span.end(), features);
    }
  }

  private final class Parts extends AbstractList<Part> {
    @Override
    public Part get(int index) {
      return part(index);
    }

    @Override
    public int size() {
      return slots.length;
    }
  }

  /** Collects a document from left to right. Regions are added in source order. */
  public static final class Builder {
    private final String language;
    private final StringBuilder text = new StringBuilder();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private @Nullable RegionNode root;
    private int firstOwn = -1;
    private int trailerLength;

    private Builder(String language) {
      this.language = language;
    }

    /** Adds text that is in no region, such as a prelude or a separator. */
    public Builder generate(String generated) {
      text.append(generated);
      return this;
    }

    /**
     * Ends the document with a line that only mentions names, so that a server takes them for used.
     * Nothing is reported on it, and edits of it are dropped.
     */
    public Builder trailer(String line) {
      int start = text.length();
      trailerLength = text.append('\n').append(line).append('\n').length() - start;
      return this;
    }

    /** Adds a region that this document answers for. */
    public Builder own(RegionNode node) {
      return own(node, List.of());
    }

    /** As {@link #own(RegionNode)}, with more placeholders for this copy. */
    public Builder own(RegionNode node, List<Edit> placeholders) {
      return add(node, true, placeholders, node.region().features());
    }

    /** As {@link #own(RegionNode)}, for a sketch of code: it is neither checked nor formatted. */
    public Builder sketch(RegionNode node) {
      int off = Feature.DIAGNOSTICS.bit() | Feature.FORMATTING.bit();
      return add(node, true, List.of(), node.region().features() & ~off);
    }

    /**
     * Adds a region only so that later ones see what it declares.
     *
     * @param replacements changes to the region's text for this copy; they take the place of any
     *     placeholder that they cover, and do not overlap each other or part of a placeholder
     */
    public Builder context(RegionNode node, List<Edit> replacements) {
      int features = node.region().features() & CONTEXT_FEATURES;
      return add(node, false, replacements, features);
    }

    private Builder add(RegionNode node, boolean own, List<Edit> replacements, int features) {
      Region region = node.region();
      MappedText mapped = shown(region, replacements, features);
      root = node.nodeAt(0);
      firstOwn = own && firstOwn < 0 ? slots.size() : firstOwn;
      slots.add(new Slot(node.index(), own, features, mapped.length(), mapped.map()));
      starts.add(text.append(region.prefix()).length());
      text.append(mapped.text()).append(region.suffix());
      return this;
    }

    public VirtualDocument build() {
      if (root == null || firstOwn < 0) {
        throw new IllegalStateException("a virtual document needs a region of its own");
      }
      return new VirtualDocument(
          language,
          Text.of(text.toString()),
          root,
          slots.toArray(new Slot[0]),
          starts.stream().mapToInt(Integer::intValue).toArray(),
          firstOwn,
          trailerLength);
    }
  }
}
