package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;

/** The capabilities that the editor declared in {@code initialize}. */
public record EditorCapabilities(JsonNode declared, PositionEncoding encoding) {
  /** The encoding is the editor's first choice, so that it has nothing to convert. */
  public EditorCapabilities(JsonNode declared) {
    this(
        declared,
        Json.strings(declared.at("/general/positionEncodings")).stream()
            .flatMap(label -> PositionEncoding.labelled(label).stream())
            .findFirst()
            .orElse(PositionEncoding.UTF_16));
  }

  public JsonNode at(String pointer) {
    return declared.at(pointer);
  }

  /** Whether a flag is true or a group is present. */
  public boolean has(String pointer) {
    JsonNode found = declared.at(pointer);
    return found.isObject() || found.booleanValue();
  }

  public boolean lists(String pointer, String value) {
    return Json.strings(declared.at(pointer)).contains(value);
  }

  /** An editor that takes both kinds gets them pushed, since it would show each list apart. */
  public boolean pullsDiagnostics() {
    return has("/textDocument/diagnostic") && !has("/textDocument/publishDiagnostics");
  }
}
