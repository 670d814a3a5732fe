package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Framing;
import org.intarsia.parsers.language.Scan;

/**
 * A region together with the {@link Scan} of its code.
 *
 * @param nodeIndex where it is in the tree, which edits replace while the block stays
 * @param inProse whether it is written for a reader, and so may be a fragment
 */
record Block(int nodeIndex, Region region, Scan scan, boolean inProse) {
  private static final int WEIGHT_STEP = 32;

  Framing framing() {
    return inProse ? scan.framing() : Framing.WHOLE;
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
        && endsLine() == other.endsLine()
        && scan.startsWithImport() == other.scan.startsWithImport()
        && scan.head().isEmpty()
        && other.scan.head().isEmpty();
  }

  /** Whether it has to be the last of its document. */
  boolean endsDocument() {
    return scan.isUnfinished() || (inProse && scan.endsFlow()) || !framing().isWhole();
  }

  /** What later blocks can see of it. */
  Map<String, Scan.Declaration> declared() {
    return region.isWrapped() || !framing().before().isEmpty() ? Map.of() : scan.declared();
  }

  void addAsOwn(VirtualDocument.Builder document, RegionNode root) {
    RegionNode node = root.nodeAt(nodeIndex);
    if (framing().checked()) {
      document.generate(framing().before()).own(node).generate(framing().after());
    } else {
      document.sketch(node);
    }
  }

  /** The changes that make it harmless as context, given the new names for those now shadowed. */
  List<Edit> contextEdits(Map<String, String> renames) {
    List<Edit> edits = new ArrayList<>(scan.contextEdits());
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
