package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.core.routing.RoutedRequest;

/**
 * Routes code actions. Each child gets back its own diagnostics, and an action is shown only if its
 * edit is safe.
 */
record CodeActions(Diagnostics diagnostics) {
  static final Shape ACTION = Shape.whole(CodeActions::action);

  /** A child knows its diagnostics by the range and the data that it gave them. */
  Optional<RoutedRequest> withOwnDiagnostics(RoutedRequest routed) {
    ObjectNode context = Json.copyOf(routed.params().path("context"));
    View view = requireNonNull(routed.view());
    context.set(
        "diagnostics",
        diagnostics.originals(
            routed.to(), view, requireNonNull(routed.place()), context.path("diagnostics")));
    routed.params().set("context", context);
    return Optional.of(routed);
  }

  private static Optional<RawJson> action(RawJson action, Translation translation) {
    if (action.get("command").isString()) {
      return Shapes.COMMAND.map(action, translation);
    }
    EditorCapabilities editor = translation.editor();
    try {
      Optional<RawJson> mapped = Shapes.CODE_ACTION.map(action, translation);
      if (editor.has("/textDocument/codeAction/codeActionLiteralSupport")) {
        return mapped;
      }
      // An editor that cannot be sent an edit later has its only chance here.
      return editor.has("/workspace/applyEdit")
          ? Optional.of(Shapes.run(action, translation))
          : mapped;
    } catch (EditRefusedException e) {
      ObjectNode disabled = Json.copyOf(action.tree()).retain("title", "kind");
      disabled.putObject("disabled").put("reason", Request.refusal(e));
      return editor.has("/textDocument/codeAction/disabledSupport")
          ? Optional.of(RawJson.of(disabled))
          : Optional.empty();
    }
  }
}
