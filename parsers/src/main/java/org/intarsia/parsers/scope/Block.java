package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.examples.ParseVerdict;
import org.intarsia.parsers.language.CompiledProfile;
import org.intarsia.parsers.language.Framing;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.language.Scan;
import org.intarsia.parsers.lexing.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A region together with the {@link Scan} of its code.
 *
 * @param nodeIndex where it is in the tree, which edits replace while the block stays
 * @param inProse whether it is written for a reader, and so may be a fragment
 * @param verdict what a parser has made of it, if one was asked
 */
record Block(
    int nodeIndex, Region region, Scan scan, boolean inProse, @Nullable ParseVerdict verdict) {
  private static final int WEIGHT_STEP = 32;

  Framing framing() {
    return verdict != null ? verdict.framing() : inProse ? scan.framing() : Framing.AS_WRITTEN;
  }

  /** Whether it can share a document with other blocks. */
  boolean isWhole() {
    boolean stopsServer =
        verdict != null
            && verdict.kind().hasSyntaxError()
            && Languages.profile(region.language()).has(Profile.Trait.STOPS_AT_FIRST_ERROR);
    // The scan of such a block has taken a placeholder for a bracket.
    boolean isMisread = scan.isUnfinished() && !framing().edits().isEmpty();
    return !framing().wraps() && !is(ParseVerdict.Kind.SKIPPED) && !stopsServer && !isMisread;
  }

  private boolean is(ParseVerdict.Kind kind) {
    return verdict != null && verdict.kind() == kind;
  }

  /** Those of a page's implied imports that some of its examples use, and none of them declares. */
  static String importsFor(List<Block> blocks, Map<String, String> implied) {
    return blocks.get(0).scan.importsAt().isPresent() ? "" : usedOf(blocks, implied);
  }

  private static String usedOf(List<Block> blocks, Map<String, String> implied) {
    StringBuilder lines = new StringBuilder();
    implied.forEach(
        (name, statement) -> {
          if (blocks.stream()
                  .anyMatch(block -> block.inProse && block.scan.mentions().containsKey(name))
              && blocks.stream().noneMatch(block -> block.clashesWith(name))) {
            lines.append(statement).append('\n');
          }
        });
    return lines.isEmpty()
        ? ""
        : lines + Languages.profile(blocks.get(0).region.language()).separator(true);
  }

  /** Whether it declares a name in a way that an import of it would clash with. */
  boolean clashesWith(String name) {
    Scan.Declaration how = declared().get(name);
    return how != null && how.isFirm();
  }

  /** The edits of its reading. */
  List<Edit> ownEdits() {
    return inRegion(framing().edits());
  }

  /** Its length, rounded up so that few keystrokes change the choice of context. */
  int weight() {
    return (region.text().length() / WEIGHT_STEP + 1) * WEIGHT_STEP;
  }

  /** Whether what follows it starts on a line of its own. */
  boolean endsLine() {
    return region.text().endsWith("\n") && !scan.isUnfinished();
  }

  /** Whether the two have the same generated text around them. */
  boolean isFramedLike(Block other) {
    return framing().equals(other.framing())
        && isWhole() == other.isWhole()
        && is(ParseVerdict.Kind.SKIPPED) == other.is(ParseVerdict.Kind.SKIPPED)
        && endsLine() == other.endsLine()
        && scan.startsWithImport() == other.scan.startsWithImport()
        && scan.head().isEmpty()
        && other.scan.head().isEmpty();
  }

  /** Whether it has to be the last of its document. */
  boolean endsDocument() {
    return scan.isUnfinished() || (inProse && scan.endsFlow()) || !isWhole();
  }

  /** What later blocks can see of it. */
  Map<String, Scan.Declaration> declared() {
    return region.isWrapped() || !framing().before().isEmpty() ? Map.of() : scan.declared();
  }

  /** Its reading, with the implied imports of a language that cannot have them above the block. */
  private Framing framingWith(Map<String, String> implied) {
    Framing chosen = framing();
    if (implied.isEmpty()
        || scan.importsAt().isEmpty()
        || !(Languages.profile(region.language()) instanceof CompiledProfile profile)) {
      return chosen;
    }
    Map<String, String> lacking = new TreeMap<>(implied);
    Tokens tokens = profile.tokens(ExampleNotes.Code.of(region).text());
    lacking.keySet().removeAll(profile.imports(tokens).keySet());
    lacking
        .keySet()
        .removeIf(name -> tokens.any(i -> tokens.get(i).is(name) && profile.declares(tokens, i)));
    String imports = usedOf(List.of(this), lacking);
    String head = scan.framing().before();
    if (imports.isEmpty() || !chosen.before().equals(head)) {
      return new Framing(
          head + imports + StringUtils.removeStart(chosen.before(), head),
          chosen.after(),
          chosen.edits());
    }
    List<Edit> edits = new ArrayList<>(chosen.edits());
    edits.add(0, new Edit(Span.at(scan.importsAt().getAsInt()), imports));
    return new Framing(head, chosen.after(), edits);
  }

  void addAsOwn(VirtualDocument.Builder document, RegionNode root) {
    addAsOwn(document, root, Map.of());
  }

  void addAsOwn(VirtualDocument.Builder document, RegionNode root, Map<String, String> implied) {
    RegionNode node = root.nodeAt(nodeIndex);
    if (is(ParseVerdict.Kind.SKIPPED)) {
      document.sketch(node);
    } else {
      Framing whole = framingWith(implied);
      document.generate(whole.before()).own(node, inRegion(whole.edits())).generate(whole.after());
    }
  }

  /** The changes that make it harmless as context, given the new names for those now shadowed. */
  List<Edit> contextEdits(Map<String, String> renames) {
    List<Edit> edits = new ArrayList<>(scan.contextEdits());
    if (isWhole()) {
      edits.addAll(framing().edits());
    }
    renames.forEach(
        (name, renamed) -> {
          for (Scan.Mention at : scan.mentions().getOrDefault(name, List.of())) {
            edits.add(new Edit(at.start(), at.end(), at.lead() + renamed));
          }
        });
    return edits.isEmpty() ? edits : inRegion(edits);
  }

  /**
   * Moves edits from the scanned text to the region's, leaving out those that overlap a placeholder
   * or each other.
   */
  List<Edit> inRegion(List<Edit> scanned) {
    List<Edit> sorted = new ArrayList<>(scanned);
    sorted.sort(Edit.ORDER);
    List<Edit> placeholders = region.placeholders();
    List<Edit> moved = new ArrayList<>();
    int next = 0;
    int growth = 0;
    int taken = 0;
    for (Edit edit : sorted) {
      while (next < placeholders.size()
          && placeholders.get(next).end() + placeholders.get(next).growth() + growth
              <= edit.start()) {
        growth += placeholders.get(next++).growth();
      }
      boolean clear =
          next == placeholders.size() || edit.end() - growth <= placeholders.get(next).start();
      if (clear && edit.start() >= taken) {
        moved.add(new Edit(edit.start() - growth, edit.end() - growth, edit.text()));
        taken = edit.end();
      }
    }
    return moved;
  }
}
