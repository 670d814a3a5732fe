package org.intarsia.server.core.relay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.function.Consumer;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.Feature;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.remap.RemapContext;

/** Answers a child's {@code workspace/configuration}. */
final class ChildSettings {
  private static final Duration EDITOR_WAIT = Duration.ofSeconds(1);

  private final Editor editor;
  private final RemapContext remap;
  private boolean editorIsSilent;

  ChildSettings(Editor editor, RemapContext remap) {
    this.editor = editor;
    this.remap = remap;
  }

  void answer(Child child, JsonNode params, Consumer<Response> answer) {
    JsonNode items = params.path("items");
    if (editorIsSilent || !editor.capabilities().has("/workspace/configuration")) {
      answer.accept(Response.of(combine(child, items, Json.array())));
      return;
    }
    ArrayNode forEditor = Json.array();
    for (JsonNode item : items) {
      ObjectNode copy = Json.copyOf(item).retain("section");
      remap
          .now(child, Feature.NAVIGATION)
          .in(item.path("scopeUri").asText())
          .filter(scope -> !scope.editorUri().isEmpty() && item.path("scopeUri").isTextual())
          .ifPresent(scope -> copy.put("scopeUri", scope.editorUri()));
      forEditor.add(copy);
    }
    editor.ask(
        "workspace/configuration",
        Json.object("items", forEditor),
        EDITOR_WAIT,
        response -> {
          editorIsSilent = response.error() != null;
          answer.accept(Response.of(combine(child, items, response.result().tree())));
        });
  }

  /** An editor that was only busy gets another chance when it next speaks of its settings. */
  void editorSpoke() {
    editorIsSilent = false;
  }

  /**
   * Some children do nothing at all when a whole section is null. A single setting, such as {@code
   * css.customData}, may be a list, so only null can say that it is unset.
   */
  private static ArrayNode combine(Child child, JsonNode items, JsonNode editors) {
    ArrayNode values = Json.array();
    JsonNode ours = child.settings();
    for (int i = 0; i < items.size(); i++) {
      String name = items.path(i).path("section").asText("");
      JsonNode value = Json.merged(editors.path(i), section(ours, name));
      boolean isUnset = value.isMissingNode() || value.isNull();
      values.add(!isUnset ? value : name.contains(".") ? NullNode.getInstance() : Json.object());
    }
    return values;
  }

  private static JsonNode section(JsonNode settings, String name) {
    if (name.isEmpty() || settings.has(name)) {
      return name.isEmpty() ? settings : settings.path(name);
    }
    int dot = name.indexOf('.');
    return dot < 0
        ? MissingNode.getInstance()
        : section(settings.path(name.substring(0, dot)), name.substring(dot + 1));
  }
}
