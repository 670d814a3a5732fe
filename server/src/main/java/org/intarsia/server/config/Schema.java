package org.intarsia.server.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.files.Resources;

/**
 * Checks a layer against {@code intarsia.schema.json}, the one list of keys and their types. It
 * reads just the part of JSON Schema that the file uses, and words its findings for people.
 */
public final class Schema {
  private static final int VERSION = 1;
  private static final String FILE = "intarsia.schema.json";
  private static final JsonNode ROOT = Json.resource(Schema.class, FILE);

  private final Layer layer;
  private final Consumer<ConfigProblem> problems;

  private Schema(Layer layer, Consumer<ConfigProblem> problems) {
    this.layer = layer;
    this.problems = problems;
  }

  /** The JSON Schema, for editors. */
  public static String text() {
    return Resources.text(Schema.class, FILE);
  }

  /** The layer without its bad keys, each of which is reported. */
  static Layer check(Layer layer, Consumer<ConfigProblem> problems) {
    JsonNode version = layer.tree().path("version");
    if (version.isNumber() && version.asDouble() > VERSION) {
      problems.accept(
          layer.error(
              KeyPath.ROOT.then("version"),
              "is %s, and Intarsia %s reads only version %d. Update Intarsia."
                  .formatted(version, Version.current(), VERSION)));
      return Layer.empty(layer.file());
    }
    return layer.withTree(new Schema(layer, problems).table(layer.tree(), ROOT, KeyPath.ROOT));
  }

  private Optional<JsonNode> checked(JsonNode given, JsonNode ruleOrLink, KeyPath key) {
    JsonNode rule =
        ruleOrLink.has("$ref") ? ROOT.at(ruleOrLink.get("$ref").asText().substring(1)) : ruleOrLink;
    JsonNode value = withEmptyTableAs(rule.path("type").asText(), given);
    Optional<String> fault = faultOf(value, rule);
    if (fault.isPresent()) {
      problems.accept(layer.error(key, fault.get()));
      return Optional.empty();
    } else if (value.isArray()) {
      ArrayNode items = Json.array();
      for (int index = 0; index < value.size(); index++) {
        checked(value.get(index), rule.path("items"), key.then(index)).ifPresent(items::add);
      }
      // A command without one of its words would be another command.
      return items.size() == value.size() ? Optional.of(items) : Optional.empty();
    } else if (value.isObject() && rule.has("additionalProperties")) {
      ObjectNode table = table(value, rule, key);
      return texts(rule.path("required")).stream().allMatch(table::has)
          ? Optional.of(table)
          : Optional.empty();
    }
    return Optional.of(value);
  }

  private ObjectNode table(JsonNode value, JsonNode rule, KeyPath key) {
    ObjectNode kept = Json.object();
    JsonNode known = rule.path("properties");
    for (Map.Entry<String, JsonNode> entry : value.properties()) {
      String name = entry.getKey();
      JsonNode inner = known.has(name) ? known.get(name) : rule.path("additionalProperties");
      if (!inner.isObject()) {
        List<String> names = Json.keys(known);
        problems.accept(
            layer.error(key.then(name), "is not a known key. " + Spelling.advice(name, names)));
      } else if (!entry.getValue().isNull()) {
        checked(entry.getValue(), inner, key.then(name)).ifPresent(good -> kept.set(name, good));
      }
    }
    return kept;
  }

  /** Editors that are configured in Lua cannot tell an empty table from an empty list. */
  private JsonNode withEmptyTableAs(String type, JsonNode value) {
    if (layer.file() != null || !value.isContainerNode() || !value.isEmpty()) {
      return value;
    }
    return type.equals("array") ? Json.array() : Json.object();
  }

  private static Optional<String> faultOf(JsonNode value, JsonNode rule) {
    List<String> types = texts(rule.path("type"));
    List<String> choices = texts(rule.path("enum"));
    String fault;
    if (!types.contains(typeOf(value))) {
      fault = "must be %s, not %s.".formatted(expectation(rule), inWords(typeOf(value)));
    } else if (!choices.isEmpty() && !choices.contains(value.asText())) {
      fault = "cannot be " + value + ". " + Spelling.advice(value.asText(), choices);
    } else if (rule.has("minimum")
        && (value.asDouble() < rule.path("minimum").asDouble()
            || value.asDouble() > rule.path("maximum").asDouble())) {
      fault = "must be from %s to %s.".formatted(rule.get("minimum"), rule.get("maximum"));
    } else if ((rule.has("minItems") && value.isEmpty())
        || (rule.has("minLength") && value.asText().isEmpty())) {
      fault = "must not be empty.";
    } else {
      return texts(rule.path("required")).stream()
          .filter(name -> !value.hasNonNull(name))
          .findFirst()
          .map(name -> "needs the key `" + name + "`.")
          .or(() -> StringFormats.faultOf(rule.path("format").asText(), value.asText()));
    }
    return Optional.of(fault);
  }

  private static String expectation(JsonNode rule) {
    if (rule.path("type").asText().equals("array")) {
      return rule.at("/items/type").asText().equals("object")
          ? "a list of tables, each under a [[header]]"
          : "a list such as [\"a\", \"b\"]";
    }
    return texts(rule.path("type")).stream()
        .map(Schema::inWords)
        .collect(Collectors.joining(" or "));
  }

  private static String typeOf(JsonNode value) {
    return value.isIntegralNumber()
        ? "integer"
        : value.getNodeType().name().toLowerCase(Locale.ROOT);
  }

  private static String inWords(String type) {
    return switch (type) {
      case "object" -> "a table";
      case "array" -> "a list";
      case "integer" -> "a whole number";
      case "number" -> "a decimal number";
      case "boolean" -> "true or false";
      case "string" -> "a string";
      default -> type;
    };
  }

  private static List<String> texts(JsonNode oneOrMany) {
    return oneOrMany.isTextual() ? List.of(oneOrMany.asText()) : Json.strings(oneOrMany);
  }
}
