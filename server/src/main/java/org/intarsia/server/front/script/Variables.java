package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;

/** Fills {@code $item.data}, {@code $root/a.md} and their like into a request's parameters. */
final class Variables {
  private static final Pattern REFERENCE =
      Pattern.compile("\\$((?:item|answer|uri|position|range|root)(?:\\.\\w+)*)(/.*)?");

  private Variables() {}

  static JsonNode fill(YamlValue params, JsonNode variables) {
    JsonNode json = params.json();
    if (json.isObject()) {
      ObjectNode filled = Json.object();
      params.map().forEach((key, value) -> filled.set(key, fill(value, variables)));
      return filled;
    }
    if (json.isArray()) {
      return Json.array()
          .addAll(params.list().stream().map(item -> fill(item, variables)).toList());
    }
    Matcher reference = REFERENCE.matcher(json.asText());
    if (!reference.matches()) {
      return json;
    }
    JsonNode value = JsonTrees.at(variables, reference.group(1));
    if (value.isMissingNode()) {
      throw params.error(
          "$%s has no value; $item needs `pick`, $position `at`, $range `over`"
              .formatted(reference.group(1)));
    }
    return reference.group(2) == null
        ? value
        : TextNode.valueOf(value.asText() + reference.group(2));
  }
}
