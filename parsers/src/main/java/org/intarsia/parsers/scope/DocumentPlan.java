package org.intarsia.parsers.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.jspecify.annotations.Nullable;

/**
 * The virtual documents of one tree of regions, each kept under the index of its first own region.
 */
final class DocumentPlan {
  private final RegionNode root;
  private final @Nullable VirtualDocument[] byFirst;

  DocumentPlan(RegionNode root) {
    this.root = root;
    this.byFirst = new VirtualDocument[root.treeSize()];
  }

  RegionNode root() {
    return root;
  }

  /** The same documents for a later tree of the same shape. */
  DocumentPlan movedTo(RegionNode laterRoot) {
    DocumentPlan moved = new DocumentPlan(laterRoot);
    for (int index = 0; index < byFirst.length; index++) {
      VirtualDocument document = byFirst[index];
      moved.byFirst[index] = document == null ? null : document.movedTo(laterRoot);
    }
    return moved;
  }

  void put(VirtualDocument document) {
    byFirst[document.first().index()] = document;
  }

  VirtualDocument take(int firstIndex) {
    VirtualDocument document = requireNonNull(byFirst[firstIndex]);
    byFirst[firstIndex] = null;
    return document;
  }

  List<VirtualDocument> documents() {
    List<VirtualDocument> documents = new ArrayList<>(byFirst.length);
    for (VirtualDocument document : byFirst) {
      if (document != null) {
        documents.add(document);
      }
    }
    return documents;
  }
}
