package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A region at its place in a host file. The root, at depth 0, is the file itself. Nodes are equal
 * only to themselves, and do not change once their tree is grown.
 */
public final class RegionNode {
  /** All nodes in the order of {@link #index}. Each key walks them, which a list slows. */
  private static final class Tree {
    private RegionNode[] nodes = new RegionNode[16];
    private int size;

    void add(RegionNode node) {
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * size);
      }
      nodes[size++] = node;
    }

    List<RegionNode> between(int from, int to) {
      return Collections.unmodifiableList(Arrays.asList(nodes).subList(from, to));
    }
  }

  private static final RegionNode[] NONE = {};

  private final Region region;
  private final @Nullable RegionNode parent;
  private final int depth;
  private final Tree tree;
  private final int index;
  private int afterDescendants;
  private RegionNode[] children = NONE;

  private RegionNode(Region region, @Nullable RegionNode parent) {
    this.region = region;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.tree = parent == null ? new Tree() : parent.tree;
    this.index = tree.size;
    this.afterDescendants = index + 1;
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
    tree.add(this);
    List<Region> inner = regionsIn.apply(this);
    if (!inner.isEmpty()) {
      Region[] regions = inner.toArray(new Region[0]);
      children = new RegionNode[regions.length];
      for (int i = 0; i < regions.length; i++) {
        children[i] = new RegionNode(regions[i], this).grown(regionsIn);
      }
    }
    afterDescendants = tree.size;
    return this;
  }

  public Region region() {
    return region;
  }

  public Optional<RegionNode> parent() {
    return Optional.ofNullable(parent);
  }

  /** Whether a region around this one, or the file, passes a test. */
  public boolean isInside(Predicate<Region> test) {
    return parent != null && (test.test(parent.region) || parent.isInside(test));
  }

  public int depth() {
    return depth;
  }

  /** Its number in the tree, counted from the root's 0 in the order of {@link #descendants}. */
  public int index() {
    return index;
  }

  /** The node of this one's tree that has an {@link #index}. */
  public RegionNode nodeAt(int wanted) {
    return tree.nodes[wanted];
  }

  /** How many nodes its tree has, the root included. */
  public int treeSize() {
    return tree.size;
  }

  public boolean isLeaf() {
    return children.length == 0;
  }

  public List<RegionNode> children() {
    return Collections.unmodifiableList(Arrays.asList(children));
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
    return new ArrayList<>(tree.between(index + 1, afterDescendants));
  }

  /** The {@link #descendants} that are, or lie in, a child that touches a span of its text. */
  public List<RegionNode> descendantsAt(Span span) {
    int first = Bisect.first(children(), child -> child.region.extent().end() >= span.start());
    int end = Bisect.first(children(), child -> child.region.extent().start() > span.end());
    return first >= end
        ? List.of()
        : tree.between(children[first].index, children[end - 1].afterDescendants);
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
