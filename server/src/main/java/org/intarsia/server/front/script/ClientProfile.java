package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;

/**
 * The kind of editor that a script plays.
 *
 * @param answers whether it answers the server's requests at all
 * @param hasRoot whether it tells the server of the workspace
 */
record ClientProfile(
    ObjectNode capabilities,
    boolean answers,
    boolean hasRoot,
    ObjectNode config,
    ObjectNode settings) {

  static ClientProfile parse(YamlValue script) {
    boolean full = !script.choice("client", List.of("full", "thin")).equals(Optional.of("thin"));
    ObjectNode capabilities =
        full ? Json.copyOf(Json.resource(ClientProfile.class, "full-client.json")) : Json.object();
    List<String> encodings =
        Arrays.stream(PositionEncoding.values()).map(PositionEncoding::label).toList();
    script
        .choice("encoding", encodings)
        .ifPresent(
            label -> capabilities.withObject("general").putArray("positionEncodings").add(label));
    JsonTrees.merge(capabilities, objectAt(script, "capabilities"));
    boolean hasRoot = script.get("root").map(YamlValue::flag).orElse(true);
    return new ClientProfile(
        capabilities, full, hasRoot, objectAt(script, "config"), objectAt(script, "settings"));
  }

  private static ObjectNode objectAt(YamlValue script, String key) {
    return script.get(key).map(YamlValue::object).orElseGet(Json::object);
  }

  boolean onlyPullsDiagnostics() {
    JsonNode textDocument = capabilities.path("textDocument");
    return textDocument.has("diagnostic") && !textDocument.has("publishDiagnostics");
  }

  boolean has(String pointer) {
    return capabilities.at(pointer).asBoolean();
  }
}
