package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;

/**
 * A region with its scan.
 *
 * @param inProse whether it is written for a reader, and so may be a fragment
 */
record Block(RegionNode node, Scan scan, boolean inProse) {
  Shape shape() {
    return inProse ? scan.shape() : Shape.WHOLE;
  }

  int length() {
    return node.region().text().length();
  }

  /** Whether it has to be the last of its document. */
  boolean endsDocument() {
    return scan.isUnfinished() || (inProse && scan.endsFlow()) || !shape().isWhole();
  }

  /** What later blocks can see of it. */
  Map<String, Scan.Declaration> declared() {
    return node.region().isWrapped() || !shape().before().isEmpty() ? Map.of() : scan.declared();
  }

  void addAsOwn(VirtualDocument.Builder document) {
    if (shape().checked()) {
      document.generate(shape().before()).own(node).generate(shape().after());
    } else {
      document.sketch(node);
    }
  }

  /**
   * Moves edits from the scanned text to the region's, leaving out those that overlap a placeholder
   * or each other.
   */
  List<Edit> inRegion(List<Edit> scanned) {
    List<Edit> sorted = new ArrayList<>(scanned);
    sorted.sort(Edit.ORDER);
    List<Edit> placeholders = node.region().placeholders();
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
