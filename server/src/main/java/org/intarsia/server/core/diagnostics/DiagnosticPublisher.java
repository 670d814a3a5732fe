package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.editor.Editor;

/** Tells the editor when a file's list has changed, in the way that the editor takes. */
final class DiagnosticPublisher {
  private final Editor editor;
  private final Map<String, JsonNode> shown = new HashMap<>();

  DiagnosticPublisher(Editor editor) {
    this.editor = editor;
  }

  /** The editor is about to be given this list in an answer. */
  void answering(String uri, OptionalInt version, JsonNode diagnostics) {
    if (isPulled(uri)) {
      shown.put(uri, diagnostics);
    } else {
      publish(uri, version, diagnostics);
    }
  }

  void publish(String uri, OptionalInt version, JsonNode diagnostics) {
    JsonNode before = shown.put(uri, diagnostics);
    if (diagnostics.equals(before)) {
      return;
    }
    if (!isPulled(uri)) {
      ObjectNode params = Json.object().put("uri", uri);
      version.ifPresent(number -> params.put("version", number));
      editor.send("textDocument/publishDiagnostics", params.set("diagnostics", diagnostics));
    } else if (editor.capabilities().has("/workspace/diagnostics/refreshSupport")
        && (before != null || !diagnostics.isEmpty())) {
      editor.tell("workspace/diagnostic/refresh", MissingNode.getInstance());
    }
  }

  private boolean isPulled(String uri) {
    return editor.capabilities().pullsDiagnostics() && !editor.notebooks().needsPublishing(uri);
  }

  boolean showsAny(String uri) {
    return !shown.getOrDefault(uri, Json.array()).isEmpty();
  }

  void withdraw(String uri) {
    if (showsAny(uri)) {
      publish(uri, OptionalInt.empty(), Json.array());
    }
    shown.remove(uri);
  }

  Map<String, JsonNode> shown() {
    return Collections.unmodifiableMap(shown);
  }
}
