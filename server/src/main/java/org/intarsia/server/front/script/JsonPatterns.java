package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.intarsia.child.json.Json;

/**
 * Matches JSON against a pattern. An object names some of the keys, a list names every item in
 * order, and plain text stands for the item that has this text as its name.
 */
final class JsonPatterns {
  static final String CONTAINS = "$contains";
  static final String LACKS = "$lacks";
  private static final String MATCHES = "$matches";
  private static final List<String> OPERATORS = List.of(CONTAINS, LACKS, MATCHES);
  private static final List<String> NAMES = List.of("label", "title", "name", "text", "message");

  private JsonPatterns() {}

  static void check(JsonNode pattern, YamlValue source) {
    pattern.forEachEntry(
        (key, value) -> {
          if (key.startsWith("$") && !OPERATORS.contains(key)) {
            throw source.error("unknown test `" + key + "`; use: " + String.join(", ", OPERATORS));
          }
        });
    try {
      Pattern.compile(pattern.path(MATCHES).asText());
    } catch (PatternSyntaxException e) {
      throw source.error("not a regular expression: " + e.getDescription());
    }
    pattern.forEach(inner -> check(inner, source));
  }

  static boolean matches(JsonNode pattern, JsonNode actual) {
    if (pattern.isNull()) {
      return JsonTrees.isAbsent(actual);
    }
    if (pattern.isObject()) {
      return !JsonTrees.isAbsent(actual)
          && pattern.propertyStream().allMatch(e -> holds(e.getKey(), e.getValue(), actual));
    }
    if (pattern.isArray()) {
      return actual.isArray()
          && actual.size() == pattern.size()
          && IntStream.range(0, pattern.size())
              .allMatch(i -> matches(pattern.get(i), actual.get(i)));
    }
    JsonNode value = nameOf(actual);
    if (pattern.isNumber() && value.isNumber()) {
      return pattern.decimalValue().compareTo(value.decimalValue()) == 0;
    }
    return value.isValueNode() && !value.isNull() && pattern.asText().equals(value.asText());
  }

  private static boolean holds(String key, JsonNode expected, JsonNode actual) {
    return switch (key) {
      case CONTAINS -> JsonTrees.items(expected).stream().allMatch(part -> isIn(part, actual));
      case LACKS -> JsonTrees.items(expected).stream().noneMatch(part -> isIn(part, actual));
      case MATCHES -> Pattern.compile(expected.asText()).matcher(nameOf(actual).asText()).find();
      default -> actual.isObject() && matches(expected, actual.path(key));
    };
  }

  /** Whether a list has an item that matches, or any other value has the part in its text. */
  static boolean isIn(JsonNode part, JsonNode actual) {
    if (actual.isArray()) {
      return actual.valueStream().anyMatch(item -> matches(part, item));
    }
    if (!part.isValueNode()) {
      return matches(part, actual);
    }
    return (actual.isObject() ? actual.toString() : actual.asText("")).contains(part.asText());
  }

  private static JsonNode nameOf(JsonNode item) {
    return NAMES.stream().filter(item::has).map(item::path).findFirst().orElse(item);
  }

  /** The actual value cut down to what the pattern speaks of, so that a diff shows only faults. */
  static JsonNode asSeenBy(JsonNode pattern, JsonNode actual) {
    if (matches(pattern, actual)) {
      return pattern;
    }
    if (pattern.isArray() && actual.isArray()) {
      ArrayNode seen = Json.array();
      for (JsonNode item : actual) {
        seen.add(
            pattern.valueStream().filter(each -> matches(each, item)).findFirst().orElse(item));
      }
      return seen;
    }
    if (pattern.isObject() && actual.isObject() && OPERATORS.stream().noneMatch(pattern::has)) {
      ObjectNode seen = Json.object();
      pattern.forEachEntry((key, value) -> seen.set(key, asSeenBy(value, actual.path(key))));
      return seen;
    }
    return actual;
  }
}
