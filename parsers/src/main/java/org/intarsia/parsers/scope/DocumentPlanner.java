package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Language;
import org.intarsia.parsers.language.Languages;

/**
 * Groups the regions of one file into virtual documents.
 *
 * <p>Keep one for each open file: it remembers what it found in each block, so that a keystroke
 * costs the scan of one block. Any thread may use it.
 */
public final class DocumentPlanner {
  /** Followed by a number, this is appended to a name that a later block declares again. */
  public static final String MARK = "intarsia__";

  /** Hosts whose code is written for a reader, and so may be a fragment. */
  private static final Set<String> PROSE = Set.of("markdown", "quarto", "rmd", "mdx");

  private record ScanKey(String language, String text) {}

  private record ScopeKey(String language, String name, boolean isExample) {}

  private final Languages languages;
  private Map<ScanKey, Scan> scans = new HashMap<>();
  private Map<ScanKey, Scan> earlierScans = new HashMap<>();

  public DocumentPlanner(Languages languages) {
    this.languages = languages;
  }

  /** The documents for all regions below the root, in the order of their first own region. */
  public synchronized List<VirtualDocument> plan(RegionNode root) {
    earlierScans = scans;
    scans = new HashMap<>(2 * earlierScans.size());
    Map<RegionNode, VirtualDocument> byFirst = new HashMap<>();
    planChildren(root, document -> byFirst.put(document.first(), document));
    return root.descendants().stream().map(byFirst::get).filter(Objects::nonNull).toList();
  }

  /** Just one region, with no prelude or context. */
  public VirtualDocument alone(RegionNode node) {
    return VirtualDocument.builder(node.region().language()).own(node).build();
  }

  /**
   * Whether a region is not whole code, so that a formatter could only harm it: it leaves a bracket
   * or a string open, or is a fragment or a signature.
   */
  public synchronized boolean isUnfinished(RegionNode node) {
    Block block = blockOf(node);
    return block.scan().isUnfinished() || !block.shape().isWhole();
  }

  static String preludeOf(Language language) {
    String prelude = language.prelude();
    return prelude.isEmpty() || prelude.endsWith("\n") ? prelude : prelude + "\n";
  }

  private void planChildren(RegionNode parent, Consumer<VirtualDocument> results) {
    Map<ScopeKey, List<RegionNode>> scopes = new HashMap<>();
    for (RegionNode node : parent.children()) {
      Region region = node.region();
      if (isShared(region)) {
        String name = region.scope() instanceof Scope.Named named ? named.name() : "";
        scopes
            .computeIfAbsent(
                new ScopeKey(region.language(), name, region.isExample()), key -> new ArrayList<>())
            .add(node);
      } else {
        results.accept(single(node));
      }
      if (!node.children().isEmpty()) {
        planChildren(node, results);
      }
    }
    scopes.values().forEach(nodes -> planScope(nodes, results));
  }

  private void planScope(List<RegionNode> nodes, Consumer<VirtualDocument> results) {
    RegionNode first = nodes.get(0);
    if (nodes.size() == 1 && !isInProse(first)) {
      results.accept(single(first));
      return;
    }
    SharedScope scope = new SharedScope(languages.get(first.region().language()), results);
    nodes.forEach(node -> scope.add(blockOf(node)));
    scope.finishDocument();
  }

  private boolean isShared(Region region) {
    if (hasShebang(region) || region.scope() instanceof Scope.Isolated) {
      return false;
    }
    return !(region.scope() instanceof Scope.Default) || languages.get(region.language()).shared();
  }

  /** Outside prose this needs no scan, which spares a page's one long script a second reading. */
  private VirtualDocument single(RegionNode node) {
    Region region = node.region();
    VirtualDocument.Builder document = VirtualDocument.builder(region.language());
    if (!hasShebang(region)) {
      document.generate(preludeOf(languages.get(region.language())));
    }
    if (isInProse(node)) {
      blockOf(node).addAsOwn(document);
    } else {
      document.own(node);
    }
    return document.build();
  }

  private static boolean hasShebang(Region region) {
    return region.text().startsWith("#!");
  }

  private static boolean isInProse(RegionNode node) {
    return node.region().isExample()
        || node.parent().filter(parent -> PROSE.contains(parent.region().language())).isPresent();
  }

  private Block blockOf(RegionNode node) {
    Region region = node.region();
    String text =
        region.placeholders().isEmpty()
            ? region.text()
            : Edit.apply(region.text(), region.placeholders());
    Scan scan = scans.computeIfAbsent(new ScanKey(region.language(), text), this::scan);
    return new Block(node, scan, isInProse(node));
  }

  private Scan scan(ScanKey key) {
    Scan known = earlierScans.get(key);
    return known != null ? known : Family.of(key.language).rules().apply(key.text);
  }
}
