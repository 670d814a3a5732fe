package org.intarsia.server.front.script;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;

/** Helpers for merging and printing the JSON of scripts. */
final class JsonTrees {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private JsonTrees() {}

  static JsonNode parse(String text) throws JsonProcessingException {
    return MAPPER.readTree(text);
  }

  static boolean isAbsent(JsonNode node) {
    return node.isNull() || node.isMissingNode();
  }

  /** The items of a list; a lone value is one item, and null is none. */
  static List<JsonNode> items(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream().toList();
    }
    return isAbsent(node) ? List.of() : List.of(node);
  }

  /** Lays one object over another, key by key. Null removes a key. */
  static void merge(ObjectNode base, JsonNode over) {
    over.forEachEntry(
        (key, value) -> {
          if (value.isNull()) {
            base.remove(key);
          } else if (value.isObject() && base.get(key) instanceof ObjectNode inner) {
            merge(inner, value);
          } else {
            base.set(key, value);
          }
        });
  }

  /** The value at a path such as {@code python.analysis} or {@code arguments.0}. */
  static JsonNode at(JsonNode node, String dottedPath) {
    return dottedPath.isEmpty() ? node : node.at("/" + dottedPath.replace('.', '/'));
  }

  /** A text as its lines, a list as one line an item, anything else as one line. */
  static List<String> lines(JsonNode node) {
    if (node.isTextual()) {
      return List.of(node.asText().replace("\r", "␍").split("\n", -1));
    }
    if (node.isArray() && !node.isEmpty()) {
      return node.valueStream().map(item -> "- " + line(item)).toList();
    }
    return List.of(line(node));
  }

  /** A value on one line, in the form in which a script would expect it. */
  static String line(JsonNode node) {
    if (node.isObject()) {
      return node.propertyStream()
          .map(entry -> entry.getKey() + ": " + line(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node.isArray()) {
      return node.valueStream().map(JsonTrees::line).collect(Collectors.joining(", ", "[", "]"));
    }
    if (node.isTextual() && node.asText().matches("(?!(true|false|null)$)[A-Za-z_][\\w./-]*")) {
      return node.asText();
    }
    return node.isMissingNode() ? "null" : node.toString();
  }
}
