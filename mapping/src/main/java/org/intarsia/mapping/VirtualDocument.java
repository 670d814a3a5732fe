package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    Optional<Span> toVirtual(Span inHost, Feature feature) {
      return node.fromHost(inHost)
          .flatMap(inRegion -> map.toVirtual(inRegion, feature))
          .map(local -> new Span(span.start() + local.start(), span.start() + local.end()));
    }
  }

  private final String language;
  private final Text text;
  private final List<Part> parts;
  private final List<Span> hostSpans;

  private VirtualDocument(String language, Text text, List<Part> parts) {
    this.language = language;
    this.text = text;
    this.parts = List.copyOf(parts);
    this.hostSpans = parts.stream().map(part -> part.node.hostSpan()).toList();
  }

  public static Builder builder(String language) {
    return new Builder(language);
  }

  /** The host file itself, for a server of the host's language. */
  public static VirtualDocument ofFile(RegionNode root, Text text) {
    Part whole = new Part(root, true, new Span(0, text.length()), root.region().map());
    return new VirtualDocument(root.region().language(), text, List.of(whole));
  }

  public String language() {
    return language;
  }

  public Text text() {
    return text;
  }

  /** The regions in it, context included, in source order. */
  public List<Part> parts() {
    return parts;
  }

  /** The first of its own regions. */
  public RegionNode first() {
    return parts.stream().filter(Part::own).findFirst().orElseThrow().node;
  }

  public boolean isFile() {
    return parts.get(0).node.depth() == 0;
  }

  /**
   * The part that a virtual span belongs to: the first that it overlaps, else the last that starts
   * before it, else the first of all.
   */
  public Part partAt(Span virtual) {
    int next = Bisect.first(parts, part -> part.span.start() > virtual.start());
    if (next == 0) {
      return parts.get(0);
    }
    Part before = parts.get(next - 1);
    boolean reachesNext =
        next < parts.size()
            && before.span.end() <= virtual.start()
            && parts.get(next).span.overlaps(virtual);
    return reachesNext ? parts.get(next) : before;
  }

  /** Where a span of the host file is in this document. An empty span is a cursor. */
  public Optional<Span> toVirtual(Span inHost, Feature feature) {
    Span found = null;
    int index = Bisect.first(hostSpans, span -> span.end() >= inHost.start());
    for (; index < parts.size() && hostSpans.get(index).start() <= inHost.end(); index++) {
      Span more = parts.get(index).toVirtual(inHost, feature).orElse(null);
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
    return virtual.start() >= part.span.end()
        ? toHost(part, Span.at(part.span.end()), feature)
        : toHost(virtual, feature);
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

  /** Collects a document from left to right. Regions are added in source order. */
  public static final class Builder {
    private final String language;
    private final StringBuilder text = new StringBuilder();
    private final List<Part> parts = new ArrayList<>();

    private Builder(String language) {
      this.language = language;
    }

    /** Adds text that is in no region, such as a prelude or a separator. */
    public Builder generate(String generated) {
      text.append(generated);
      return this;
    }

    /** Adds a region that this document answers for. */
    public Builder own(RegionNode node) {
      return add(node, true, node.region().placeholders(), node.region().features());
    }

    /** As {@link #own(RegionNode)}, with more placeholders for this copy. */
    public Builder own(RegionNode node, List<Edit> placeholders) {
      return add(node, true, withPlaceholders(node, placeholders), node.region().features());
    }

    /** As {@link #own(RegionNode)}, for a sketch of code: it is neither checked nor formatted. */
    public Builder sketch(RegionNode node) {
      int off = Feature.DIAGNOSTICS.bit() | Feature.FORMATTING.bit();
      return add(node, true, node.region().placeholders(), node.region().features() & ~off);
    }

    /**
     * Adds a region only so that later ones see what it declares.
     *
     * @param replacements changes to the region's text for this copy; they take the place of any
     *     placeholder that they cover, and do not overlap each other or part of a placeholder
     */
    public Builder context(RegionNode node, List<Edit> replacements) {
      int features = node.region().features() & CONTEXT_FEATURES;
      return add(node, false, withPlaceholders(node, replacements), features);
    }

    private static List<Edit> withPlaceholders(RegionNode node, List<Edit> replacements) {
      List<Edit> all = new ArrayList<>(replacements);
      for (Edit placeholder : node.region().placeholders()) {
        if (replacements.stream().noneMatch(each -> each.span().overlaps(placeholder.span()))) {
          all.add(placeholder);
        }
      }
      all.sort(Edit.ORDER);
      return all;
    }

    private Builder add(RegionNode node, boolean own, List<Edit> replacements, int features) {
      Region region = node.region();
      int length = region.text().length();
      MappedText mapped = new MappedText(region.text());
      int copied = 0;
      for (Edit replacement : replacements) {
        if (copied < replacement.start()) {
          mapped.copy(copied, replacement.start(), features);
        }
        mapped.replace(replacement, 0);
        copied = replacement.end();
      }
      if (copied < length) {
        mapped.copy(copied, length, features);
      }
      mapped.copy(length, length, features);
      int start = text.append(region.prefix()).length();
      int end = text.append(mapped.text()).length();
      text.append(region.suffix());
      parts.add(new Part(node, own, new Span(start, end), mapped.map()));
      return this;
    }

    public VirtualDocument build() {
      if (parts.stream().noneMatch(Part::own)) {
        throw new IllegalStateException("a virtual document needs a region of its own");
      }
      return new VirtualDocument(language, Text.of(text.toString()), parts);
    }
  }
}
