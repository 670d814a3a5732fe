package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Language;
import org.intarsia.parsers.scope.ScopeLayout.Copy;
import org.intarsia.parsers.scope.ScopeLayout.Draft;

/**
 * A group of blocks that see each other's declarations. It makes their virtual documents, and keeps
 * those in step with edits.
 */
final class SharedScope {
  private final Language language;

  private final List<Block> blocks;
  private final Map<String, String> impliedImports;
  private ScopeLayout layout;

  SharedScope(Language language, List<Block> blocks, Map<String, String> impliedImports) {
    this.impliedImports = impliedImports;
    this.language = language;

    this.blocks = new ArrayList<>(blocks);
    this.layout = new ScopeLayout(language.profile(), blocks);
  }

  void addTo(DocumentPlan plan) {
    layout.drafts().forEach(draft -> plan.put(build(draft, plan.root())));
  }

  /** Takes in an edit of one block, and changes the documents that this concerns. */
  void revise(Block edited, DocumentPlan plan) {
    int index = Bisect.first(blocks, block -> block.nodeIndex() >= edited.nodeIndex());
    Block before = blocks.set(index, edited);
    boolean needsSameImports =
        Block.importsFor(List.of(before), impliedImports)
                .equals(Block.importsFor(List.of(edited), impliedImports))
            && impliedImports.keySet().stream()
                .allMatch(name -> before.clashesWith(name) == edited.clashesWith(name));
    if (needsSameImports && layout.absorbs(before, edited)) {
      for (Draft draft : layout.drafts()) {
        if (draft.partOf(index) >= 0) {
          plan.put(renewed(plan.take(firstOf(draft)), draft, index));
        }
      }
      return;
    }
    Map<Draft, VirtualDocument> former = new HashMap<>();
    layout.drafts().forEach(draft -> former.put(draft, plan.take(firstOf(draft))));
    layout = new ScopeLayout(language.profile(), blocks);
    for (Draft draft : layout.drafts()) {
      VirtualDocument document = former.get(draft);
      if (document != null && draft.partOf(index) >= 0) {
        document =
            needsSameImports && before.isFramedLike(edited)
                ? renewed(document, draft, index)
                : null;
      }
      plan.put(document == null ? build(draft, plan.root()) : document);
    }
  }

  List<Block> blocksAfter(RegionNode node) {
    return List.copyOf(
        blocks.subList(
            Bisect.first(blocks, block -> block.nodeIndex() > node.index()), blocks.size()));
  }

  private int firstOf(Draft draft) {
    return blocks.get(draft.from()).nodeIndex();
  }

  private VirtualDocument renewed(VirtualDocument document, Draft draft, int block) {
    int part = draft.partOf(block);
    return document.withPartRenewed(
        part,
        block >= draft.from()
            ? blocks.get(block).ownEdits()
            : blocks.get(block).contextEdits(draft.context().get(part).renames()));
  }

  private VirtualDocument build(Draft draft, RegionNode root) {
    Block first = blocks.get(draft.from());
    Stream<Block> copied = draft.context().stream().map(copy -> blocks.get(copy.block()));
    String implied =
        impliedImports.isEmpty()
            ? ""
            : Block.importsFor(
                Stream.concat(copied, blocks.subList(draft.from(), draft.to()).stream()).toList(),
                impliedImports);
    VirtualDocument.Builder document = VirtualDocument.builder(first.region().language());
    String prelude =
        DocumentPlanner.preludeOf(
            language,
            blocks.subList(draft.from(), draft.to()).stream().map(Block::region).toList());
    List<Edit> hoisted =
        draft.context().isEmpty() && prelude.isEmpty() && implied.isEmpty()
            ? List.of()
            : first.inRegion(first.scan().head().stream().toList());
    hoisted.forEach(head -> document.generate(head.span().in(first.region().text()) + "\n"));
    document.generate(prelude).generate(implied);
    List<Copy> context = draft.context();
    for (int i = 0; i < context.size(); i++) {
      Block block = blocks.get(context.get(i).block());
      document.context(
          root.nodeAt(block.nodeIndex()), block.contextEdits(context.get(i).renames()));
      separate(
          document, block, i + 1 < context.size() ? blocks.get(context.get(i + 1).block()) : first);
    }
    if (!hoisted.isEmpty() && first.isWhole() && first.ownEdits().isEmpty()) {
      document.own(root.nodeAt(first.nodeIndex()), hoisted);
    } else {
      first.addAsOwn(document, root);
    }
    for (int i = draft.from() + 1; i < draft.to(); i++) {
      separate(document, blocks.get(i - 1), blocks.get(i));
      blocks.get(i).addAsOwn(document, root);
    }
    if (!draft.usedLater().isEmpty()) {
      document.trailer(language.profile().useOf(draft.usedLater()));
    }
    return document.build();
  }

  private void separate(VirtualDocument.Builder document, Block before, Block after) {
    String separator =
        language
            .profile()
            .separator(after.scan().startsWithImport() && after.scan().head().isEmpty());
    document.generate(before.endsLine() ? separator : "\n" + separator);
  }
}
