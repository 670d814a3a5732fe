package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.CompiledProfile;
import org.intarsia.parsers.language.Language;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.language.Scan;
import org.intarsia.parsers.scope.ExampleNotes.Code;
import org.jspecify.annotations.Nullable;

/**
 * Groups the regions of one file into virtual documents.
 *
 * <p>Keep one for each open file: it remembers its last plan, so that a keystroke costs the scan of
 * one block and a change to the documents that hold it. Any thread may use it.
 */
public final class DocumentPlanner {
  /** Followed by a number, this is appended to a name that a later block declares again. */
  public static final String MARK = Profile.MARK;

  private record ScopeKey(String language, String name, boolean isExample) {}

  private final Languages languages;
  private Map<Code, Scan> scans = new HashMap<>();
  private Map<Code, Scan> earlierScans = Map.of();

  /** The scope of each block that shares one, by the index of its node. */
  private final Map<Integer, SharedScope> scopes = new HashMap<>();

  private @Nullable DocumentPlan last;
  private final ExampleNotes notes;
  private int notesVersion;

  public DocumentPlanner(Languages languages) {
    this(languages, new ExampleNotes());
  }

  public DocumentPlanner(Languages languages, ExampleNotes notes) {
    this.languages = languages;
    this.notes = notes;
  }

  /** The documents for all regions below the root, in the order of their first own region. */
  public synchronized List<VirtualDocument> plan(RegionNode root) {
    DocumentPlan before = notesVersion == notes.version() ? last : null;
    notesVersion = notes.version();
    // A failure must not leave scopes that are ahead of the plan.
    last = null;
    DocumentPlan plan =
        before == null
            ? fresh(root)
            : editedSince(before.root(), root)
                .map(edited -> revised(before, root, edited))
                .orElseGet(() -> fresh(root));
    last = plan;
    return plan.documents();
  }

  /** Just one region as a formatter sees it, with no prelude or context. */
  public VirtualDocument alone(RegionNode node) {
    Code code = Code.of(node.region());
    return VirtualDocument.builder(code.language())
        .generate(Languages.profile(code.language()).opening(code.text()))
        .own(node, node.region().foreignText())
        // A notebook's cell ends without a line break, which a formatter would add.
        .generate(
            node.region().role().equals(Region.CELL)
                    && !code.text().isEmpty()
                    && !code.text().endsWith("\n")
                ? "\n"
                : "")
        .build();
  }

  /**
   * Whether a region is not whole code, so that a formatter could only harm it: it leaves a bracket
   * or a string open, or is a fragment, has placeholders or looks like output.
   */
  public synchronized boolean isUnfinished(RegionNode node) {
    Scan scan = blockOf(node).scan();
    Code code = Code.of(node.region());
    Profile profile = Languages.profile(code.language());
    // A formatter can leave the tags of a template as they are.
    return scan.isUnfinished()
        || (ExampleNotes.isExample(node)
            && ((scan.framing().wraps() && !(profile instanceof CompiledProfile))
                || profile.mayBeOtherText(code.text())
                || profile.placeholders(code.text()).stream()
                    .anyMatch(each -> !code.text().startsWith("{{", each.start()))));
  }

  /** What a new text for a part of a document of the last plan would take from the file. */
  public synchronized LostNames lostNames(
      VirtualDocument document, VirtualDocument.Part part, String newText) {
    SharedScope scope = scopes.get(part.node().index());
    return new LostNames(
        document, part, newText, scope == null ? List.of() : scope.blocksAfter(part.node()));
  }

  /** The generated text at the top of a document with these regions as its own. */
  static String preludeOf(Language language, List<Region> own) {
    Region first = own.get(0);
    String prelude = language.prelude();
    return language.profile().opening(Code.of(first).text())
        + language.profile().referencesTo(first.loadedFiles())
        + first.imports()
        + (prelude.isEmpty() || prelude.endsWith("\n") ? prelude : prelude + "\n")
        + own.stream()
            .flatMap(region -> region.givenNames().stream())
            .distinct()
            .map(language.profile()::definitionOf)
            .collect(Collectors.joining());
  }

  /**
   * The regions whose text has changed, if all are grouped as before and no two of those are in one
   * scope.
   */
  private Optional<List<RegionNode>> editedSince(RegionNode before, RegionNode root) {
    if (before.treeSize() != root.treeSize() || !before.region().hasTraitsOf(root.region())) {
      return Optional.empty();
    }
    List<RegionNode> edited = new ArrayList<>();
    Set<SharedScope> touched = new HashSet<>();
    for (int index = 1; index < root.treeSize(); index++) {
      RegionNode was = before.nodeAt(index);
      RegionNode is = root.nodeAt(index);
      if (was.depth() != is.depth()) {
        return Optional.empty();
      }
      if (!was.region().hasContentOf(is.region())) {
        SharedScope scope = scopes.get(index);
        if (!was.region().hasTraitsOf(is.region())
            || isShared(was.region()) != isShared(is.region())
            || (scope != null && !touched.add(scope))) {
          return Optional.empty();
        }
        edited.add(is);
      }
    }
    return Optional.of(edited);
  }

  private DocumentPlan revised(DocumentPlan before, RegionNode root, List<RegionNode> edited) {
    DocumentPlan plan = before.movedTo(root);
    for (RegionNode node : edited) {
      scans.remove(Code.of(before.root().nodeAt(node.index()).region()));
      SharedScope scope = scopes.get(node.index());
      if (scope != null) {
        scope.revise(blockOf(node), plan);
      } else if (!isInline(node)) {
        plan.put(single(node));
      }
    }
    return plan;
  }

  private DocumentPlan fresh(RegionNode root) {
    earlierScans = scans;
    scans = new HashMap<>(2 * earlierScans.size());
    scopes.clear();
    DocumentPlan plan = new DocumentPlan(root);
    planChildren(root, plan);
    earlierScans = Map.of();
    return plan;
  }

  private void planChildren(RegionNode parent, DocumentPlan plan) {
    Map<ScopeKey, List<RegionNode>> sharing = new HashMap<>();
    for (RegionNode node : parent.children()) {
      Region region = node.region();
      if (isShared(region)) {
        String name = region.scope() instanceof Scope.Named named ? named.name() : "";
        sharing
            .computeIfAbsent(
                new ScopeKey(region.language(), name, region.isExample()), key -> new ArrayList<>())
            .add(node);
      } else if (!isInline(node)) {
        plan.put(single(node));
      }
      if (!node.isLeaf()) {
        planChildren(node, plan);
      }
    }
    sharing.values().forEach(nodes -> planScope(nodes, plan));
  }

  private void planScope(List<RegionNode> nodes, DocumentPlan plan) {
    RegionNode first = nodes.get(0);
    if (nodes.stream().allMatch(DocumentPlanner::isInline)) {
      return;
    }
    if (nodes.size() == 1 && !ExampleNotes.isExample(first)) {
      plan.put(single(first));
      return;
    }
    SharedScope scope =
        new SharedScope(
            languages.get(first.region().language()),
            nodes.stream().map(this::blockOf).toList(),
            notes.impliedImports(first.region().language()));
    nodes.forEach(node -> scopes.put(node.index(), scope));
    scope.addTo(plan);
  }

  private boolean isShared(Region region) {
    if (hasShebang(region)
        || region.scope() instanceof Scope.Isolated
        || Languages.profile(region.language()).standsAlone(region)) {
      return false;
    }
    return !(region.scope() instanceof Scope.Default) || languages.get(region.language()).shared();
  }

  /** Outside prose this needs no scan, which spares a page's one long script a second reading. */
  private VirtualDocument single(RegionNode node) {
    Region region = node.region();
    VirtualDocument.Builder document = VirtualDocument.builder(region.language());
    if (!hasShebang(region)) {
      document.generate(preludeOf(languages.get(region.language()), List.of(region)));
    }
    if (ExampleNotes.isExample(node)) {
      Block block = blockOf(node);
      Map<String, String> implied = notes.impliedImports(region.language());
      document.generate(Block.importsFor(List.of(block), implied));
      block.addAsOwn(document, node.nodeAt(0), implied);
    } else {
      document.own(node);
    }
    return document.build();
  }

  private static boolean isInline(RegionNode node) {
    return node.region().role().equals(Region.INLINE);
  }

  private static boolean hasShebang(Region region) {
    return region.text().startsWith("#!");
  }

  private Block blockOf(RegionNode node) {
    Code code = Code.of(node.region());
    boolean isExample = ExampleNotes.isExample(node);
    return new Block(
        node.index(),
        node.region(),
        scans.computeIfAbsent(code, this::scan),
        isExample,
        isExample ? notes.verdictOn(code).orElse(null) : null);
  }

  private Scan scan(Code key) {
    Scan known = earlierScans.get(key);
    return known != null ? known : Languages.profile(key.language()).scan(key.text());
  }
}
