package org.intarsia.server.core.features;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.routing.Router;
import org.intarsia.server.files.Range;

/**
 * Answers {@code intarsia/regionAt}, which tells an editor whether Intarsia serves a place, so that
 * it can keep its own behaviour elsewhere. It asks no child, and is cheap enough for each move of
 * the cursor.
 */
record ServedRegion(Router router, Children children, EditorCapabilities editor) {
  static final String METHOD = "intarsia/regionAt";

  private static final List<Capability> AT_CURSOR =
      List.of(
          Capability.of("hoverProvider", "textDocument/hover", "hover"),
          Capability.of("completionProvider", "textDocument/completion", "completion"));

  void answer(Request request, Snapshot snapshot) {
    Span place = router.placeOf(request, snapshot);
    request.succeed(
        snapshot.viewsNear(place).stream()
            .flatMap(view -> servedIn(view, place).stream())
            .max(Comparator.comparingInt(RegionNode::depth))
            .map(node -> describe(node, snapshot))
            .orElse(RawJson.NULL));
  }

  private RawJson describe(RegionNode node, Snapshot snapshot) {
    Range range = Range.of(node.hostSpan(), snapshot.text(), editor.encoding());
    return RawJson.of(Json.object("range", range.json()).put("language", node.region().language()));
  }

  private Optional<RegionNode> servedIn(View view, Span place) {
    if (view.isFile()) {
      return Optional.of(view.document().first()).filter(root -> isServedWhole(view));
    }
    return view.document()
        .toVirtual(place, Feature.ASSISTANCE)
        .filter(virtual -> !children.serving(view).isEmpty())
        .map(virtual -> view.document().partAt(virtual).node());
  }

  /** A handler that only lints or outlines a file takes nothing over. */
  private boolean isServedWhole(View file) {
    return !children.childrenOf(file).isEmpty()
        || children.serving(file).stream()
            .anyMatch(
                handler ->
                    AT_CURSOR.stream().anyMatch(each -> handler.offers(each, file).isPresent()));
  }
}
