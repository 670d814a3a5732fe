package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A region at its place in a host file. The root, at depth 0, is the file itself. Nodes are equal
 * only to themselves, and do not change once their tree is grown.
 */
public final class RegionNode {
  private final Region region;
  private final @Nullable RegionNode parent;
  private final int depth;
  private final List<RegionNode> children = new ArrayList<>();

  private RegionNode(Region region, @Nullable RegionNode parent) {
    this.region = region;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /**
   * Builds the tree of a file.
   *
   * @param regionsIn gives the regions directly inside a node's text, in source order
   */
  public static RegionNode grow(
      String text, String language, Function<RegionNode, List<Region>> regionsIn) {
    return new RegionNode(Region.file(text, language), null).grown(regionsIn);
  }

  private RegionNode grown(Function<RegionNode, List<Region>> regionsIn) {
    for (Region inner : regionsIn.apply(this)) {
      children.add(new RegionNode(inner, this).grown(regionsIn));
    }
    return this;
  }

  public Region region() {
    return region;
  }

  public Optional<RegionNode> parent() {
    return Optional.ofNullable(parent);
  }

  public int depth() {
    return depth;
  }

  public List<RegionNode> children() {
    return Collections.unmodifiableList(children);
  }

  /** Whether it lies behind a placeholder, so that the server of its parent does not see it. */
  public boolean isHiddenFromParent() {
    List<Edit> masks = parent == null ? List.of() : parent.region.placeholders();
    int start = region.extent().start();
    int index = Bisect.first(masks, mask -> mask.end() >= start);
    return index < masks.size() && masks.get(index).start() < start;
  }

  /** Every region below this one in source order, a parent before its children. */
  public List<RegionNode> descendants() {
    List<RegionNode> all = new ArrayList<>();
    for (RegionNode child : children) {
      all.add(child);
      all.addAll(child.descendants());
    }
    return all;
  }

  /** From the first character of the region's text to its last, in the host file. */
  public Span hostSpan() {
    if (parent == null) {
      return region.extent();
    }
    Span whole = new Span(0, region.text().length());
    Span inParent =
        region.map().toSource(whole, Feature.NAVIGATION).orElse(Span.at(region.extent().start()));
    return parent.toHost(inParent);
  }

  /** Where a span of the region's text is in the host file. */
  public Span toHost(Span inRegion) {
    if (parent == null) {
      return inRegion;
    }
    Span inParent =
        region.map().toSource(inRegion, Feature.NAVIGATION).orElse(Span.at(region.extent().end()));
    return parent.toHost(inParent);
  }

  /** As much of a span of the host file as lies in the region. An empty span is a cursor. */
  public Optional<Span> fromHost(Span inHost) {
    if (parent == null) {
      return Optional.of(inHost);
    }
    return parent
        .fromHost(inHost)
        .flatMap(span -> region.map().toVirtual(span, Feature.NAVIGATION));
  }

  /** Whether new text goes into the host as it is, with no line prefix and no escape. */
  public boolean takesAsIs(String text) {
    return parent == null
        || (text.indexOf('\n') < 0
            && text.indexOf('\r') < 0
            && region.embedding().escape().apply(text).equals(text)
            && parent.takesAsIs(text));
  }

  /** Whether new text holds a character that can end this region, or one around it, early. */
  public boolean mayBeEndedBy(String text) {
    String delimiters = region.embedding().delimiters();
    for (int i = 0; i < delimiters.length(); i++) {
      if (text.indexOf(delimiters.charAt(i)) >= 0) {
        return true;
      }
    }
    return parent != null && parent.mayBeEndedBy(text);
  }
}
