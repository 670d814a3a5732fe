package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.children.Adapter;

/**
 * Turns the CSS server's quick fixes, which are commands of its VS Code extension, into plain
 * edits.
 */
final class CssAdapter implements Adapter {
  @Override
  public RawJson answered(String method, RawJson result) {
    if (!method.equals("textDocument/codeAction") || result.isEmpty()) {
      return result;
    }
    return RawJson.of(
        Json.array().addAll(result.tree().valueStream().map(CssAdapter::asEdit).toList()));
  }

  private static JsonNode asEdit(JsonNode action) {
    if (!action.path("command").asText().equals("_css.applyCodeAction")) {
      return action;
    }
    JsonNode changes = Json.object(action.at("/arguments/0").asText(), action.at("/arguments/2"));
    return Json.object("title", action.path("title"))
        .put("kind", "quickfix")
        .set("edit", Json.object("changes", changes));
  }
}
