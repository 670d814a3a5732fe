package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.atomic.AtomicInteger;
import org.intarsia.child.json.Json;
import org.jspecify.annotations.Nullable;

/** Shows the editor that some work of Intarsia's is under way. It belongs to the session's loop. */
public final class WorkProgress {
  private static final AtomicInteger LAST_TOKEN = new AtomicInteger();

  private final Editor editor;
  private @Nullable String token;

  public WorkProgress(Editor editor) {
    this.editor = editor;
  }

  public void begin(String title) {
    begin(Json.object().put("title", title));
  }

  /** For work that is counted, and that the user may cancel. */
  public void beginCounted(String title) {
    begin(Json.object().put("title", title).put("cancellable", true).put("percentage", 0));
  }

  public void report(int done, int all) {
    send(
        "report",
        Json.object().put("message", done + " of " + all).put("percentage", 100 * done / all));
  }

  public void end() {
    send("end", Json.object());
    token = null;
  }

  /** Whether the params of {@code window/workDoneProgress/cancel} mean this work. */
  public boolean isCancelledBy(JsonNode params) {
    return params.path("token").asText().equals(token);
  }

  private void begin(ObjectNode value) {
    if (token == null && editor.capabilities().has("/window/workDoneProgress")) {
      token = "intarsia/work/" + LAST_TOKEN.incrementAndGet();
      editor.tell("window/workDoneProgress/create", Json.object().put("token", token));
      send("begin", value);
    }
  }

  private void send(String kind, ObjectNode value) {
    if (token != null) {
      editor.send("$/progress", Json.object("value", value.put("kind", kind)).put("token", token));
    }
  }
}
