package org.intarsia.server.core.relay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.editor.Editor;

/** Passes children's progress on, under tokens that no two of them share. */
public final class Progress {
  private record Work(Child child, JsonNode token) {}

  private final Editor editor;
  private final Map<Work, String> tokens = new HashMap<>();
  private int lastToken;

  Progress(Editor editor) {
    this.editor = editor;
  }

  void create(Child child, JsonNode token) {
    if (editor.capabilities().has("/window/workDoneProgress")) {
      lastToken++;
      String ours = child.id() + "/" + lastToken;
      tokens.put(new Work(child, token), ours);
      editor.tell("window/workDoneProgress/create", Json.object().put("token", ours));
    }
  }

  void report(Child child, JsonNode params) {
    Work work = new Work(child, params.path("token"));
    String ours =
        params.at("/value/kind").asText().equals("end") ? tokens.remove(work) : tokens.get(work);
    if (ours != null) {
      editor.send("$/progress", Json.copyOf(params).put("token", ours));
    }
  }

  /** The editor has sent {@code window/workDoneProgress/cancel}. */
  public void cancel(JsonNode params) {
    tokens.forEach(
        (work, ours) -> {
          if (ours.equals(params.path("token").asText())) {
            work.child.send("window/workDoneProgress/cancel", Json.object("token", work.token));
          }
        });
  }

  /** Ends what a child that is gone has left open, or the editor would show it for ever. */
  void forget(Child child) {
    for (Work work : List.copyOf(tokens.keySet())) {
      if (work.child.equals(child)) {
        report(
            child, Json.object("token", work.token).set("value", Json.object().put("kind", "end")));
      }
    }
  }
}
