package org.intarsia.server.commands;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.child.json.Json;
import org.intarsia.parsers.lexing.Spelling;

/**
 * The JSON Schemas of a command, against which it checks arguments. It adds the inputs {@code
 * limit} and {@code fields}, and cuts results to them.
 */
public final class Signature {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  private static final int DEFAULT_LIMIT = 50;
  private static final long CHARACTERS_FOR_AN_ITEM = 400;

  private final Command<?, ?> command;
  private final ObjectNode input;
  private final ObjectNode output;
  private final List<String> added = new ArrayList<>();

  Signature(Command<?, ?> command) {
    this.command = command;
    input = Schemas.of(command.input(), Schemas.Use.INPUT);
    output = Schemas.of(command.output(), Schemas.Use.OUTPUT);
    ObjectNode results = output.withObjectProperty("properties");
    Set<String> keys = new LinkedHashSet<>();
    results.forEach(each -> keys.addAll(Json.keys(each.at("/items/properties"))));
    JsonNode pickable = JSON.valueToTree(keys);
    if (!pickable.isEmpty()) {
      ObjectNode names = Json.object().put("type", "string").set("enum", pickable);
      add("fields", "array", "The fields of each item to return; all by default.")
          .set("items", names);
    }
    if (results
        .valueStream()
        .anyMatch(each -> each.path("type").asText().matches("array|string"))) {
      add("limit", "integer", "The most items to return; 50 by default.")
          .put("minimum", 1)
          .put("maximum", 100_000);
      results
          .putObject("omitted")
          .put("type", "object")
          .put("description", "How many items or characters of a field the limit left out.");
    }
  }

  public Command<?, ?> command() {
    return command;
  }

  public ObjectNode inputSchema() {
    return input.deepCopy();
  }

  public ObjectNode outputSchema() {
    return output.deepCopy();
  }

  /** A command that has an input of that name keeps it. */
  private ObjectNode add(String name, String type, String description) {
    ObjectNode property = Json.object().put("type", type).put("description", description);
    if (input.withObjectProperty("properties").putIfAbsent(name, property) == null) {
      added.add(name);
    }
    return property;
  }

  /** Checks the arguments, and returns those that are the command's own. A null counts as none. */
  JsonNode validated(JsonNode arguments) {
    JsonNode given = arguments.isObject() ? Json.merged(Json.object(), arguments) : arguments;
    List<String> known = Json.keys(input.path("properties"));
    for (Map.Entry<String, JsonNode> each : given.properties()) {
      if (!known.contains(each.getKey())) {
        throw CommandException.invalidInput(
            command.name() + " has no input `" + each.getKey() + "`.",
            Spelling.advice(each.getKey(), known));
      }
    }
    List<String> faults =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(input)
            .validate(given)
            .stream()
            .map(
                fault ->
                    (fault.getInstanceLocation() + " " + fault.getMessage())
                        .replaceFirst("^[/ ]", ""))
            .toList();
    if (!faults.isEmpty()) {
      throw CommandException.invalidInput(
          "The input does not fit: " + String.join("; ", faults) + ".",
          command.name() + " takes " + String.join(", ", known) + ".");
    }
    return Json.copyOf(given).without(added);
  }

  /** The result as JSON, cut to the {@code limit} and {@code fields} of the arguments. */
  ObjectNode trimmed(Record result, JsonNode arguments) {
    ObjectNode trimmed = JSON.valueToTree(result);
    int limit = arguments.path("limit").asInt(DEFAULT_LIMIT);
    List<String> fields =
        added.contains("fields") ? Json.strings(arguments.path("fields")) : List.of();
    ObjectNode omitted = Json.object();
    for (Map.Entry<String, JsonNode> field : List.copyOf(trimmed.properties())) {
      String text = field.getValue().asText();
      int longest = (int) (Math.max(limit, DEFAULT_LIMIT) * CHARACTERS_FOR_AN_ITEM);
      if (field.getValue() instanceof ArrayNode list) {
        if (list.size() > limit) {
          omitted.put(field.getKey(), list.size() - limit);
        }
        trimmed
            .putArray(field.getKey())
            .addAll(list.valueStream().limit(limit).map(item -> picked(item, fields)).toList());
      } else if (text.length() > longest) {
        int end = text.offsetByCodePoints(longest, -1);
        omitted.put(field.getKey(), text.length() - end);
        trimmed.put(field.getKey(), text.substring(0, end));
      }
    }
    return omitted.isEmpty() ? trimmed : trimmed.set("omitted", omitted);
  }

  private static JsonNode picked(JsonNode item, List<String> fields) {
    return !fields.isEmpty() && item instanceof ObjectNode object ? object.retain(fields) : item;
  }
}
