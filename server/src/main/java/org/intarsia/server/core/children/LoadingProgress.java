package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.editor.Editor;
import org.jspecify.annotations.Nullable;

/** Shows the editor that a child's project is being loaded. It belongs to the session's loop. */
final class LoadingProgress {
  private final Editor editor;
  private @Nullable String token;

  LoadingProgress(Editor editor) {
    this.editor = editor;
  }

  void begin(String id) {
    if (token == null && editor.capabilities().has("/window/workDoneProgress")) {
      token = id + "/loading/" + System.nanoTime();
      editor.tell("window/workDoneProgress/create", Json.object().put("token", token));
      send(Json.object().put("kind", "begin").put("title", id + ": loading the project"));
    }
  }

  void end() {
    if (token != null) {
      send(Json.object().put("kind", "end"));
      token = null;
    }
  }

  private void send(JsonNode value) {
    editor.send("$/progress", Json.object("value", value).put("token", token));
  }
}
