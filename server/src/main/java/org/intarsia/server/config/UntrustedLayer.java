package org.intarsia.server.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.json.Json;

/**
 * What is left of a project's config until the project is trusted: the keys that cannot make
 * anything run.
 *
 * @param withheld the keys that were taken out
 */
record UntrustedLayer(Layer harmless, List<KeyPath> withheld) {
  /** A list of what is safe, so that a key added later needs trust until someone decides. */
  private static final Set<String> HARMLESS_SERVER_KEYS =
      Set.of(
          "priority",
          "features",
          "min-severity",
          "startup-timeout-ms",
          "request-timeout-ms",
          "idle-timeout-ms");

  private static final Set<String> FILTERS =
      Set.of(
          "ignore-diagnostics",
          "snippet-noise",
          "example-hints",
          "follow-on-errors",
          "syntax-errors");

  /** What a jar's handler does with its settings is not known. */
  private static final Set<String> HARMLESS_HANDLERS =
      Set.of(
          "build-files",
          "doc-comments",
          "strings",
          "templates",
          "dot",
          "front-matter",
          "jupyter",
          "latex",
          "math",
          "mcp",
          "outline",
          "restructuredtext",
          "sveltex");

  static UntrustedLayer of(Layer layer) {
    ObjectNode tree =
        layer.tree().deepCopy().retain("version", "languages", "regions", "check", "closed-docs");
    ObjectNode servers = tree.putObject("servers");
    List<KeyPath> withheld = new ArrayList<>();
    for (Map.Entry<String, JsonNode> server : layer.tree().path("servers").properties()) {
      String id = server.getKey();
      ObjectNode kept = tree.objectNode();
      for (Map.Entry<String, JsonNode> entry : server.getValue().properties()) {
        KeyPath key = KeyPath.ROOT.then("servers").then(id).then(entry.getKey());
        if (FILTERS.contains(entry.getKey())) {
          kept.set(entry.getKey(), linearPart(entry.getValue(), key, withheld));
        } else if (isHarmless(entry.getKey(), entry.getValue())) {
          kept.set(entry.getKey(), entry.getValue());
        } else {
          withheld.add(key);
        }
      }
      boolean bringsOwnProgram = server.getValue().has("command") || server.getValue().has("url");
      if (!bringsOwnProgram || Catalog.builtIn().ids().contains(id)) {
        servers.set(id, kept);
      }
    }
    for (Map.Entry<String, JsonNode> handler : layer.tree().path("handlers").properties()) {
      if (HARMLESS_HANDLERS.contains(handler.getKey())) {
        tree.withObjectProperty("handlers").set(handler.getKey(), handler.getValue());
      } else {
        withheld.add(KeyPath.ROOT.then("handlers").then(handler.getKey()));
      }
    }
    return new UntrustedLayer(layer.withTree(tree), withheld);
  }

  /** A pattern that needs backtracking could hold up the session. */
  private static JsonNode linearPart(JsonNode filters, KeyPath key, List<KeyPath> withheld) {
    ArrayNode kept = Json.array();
    for (int i = 0; i < filters.size(); i++) {
      if (MessageFilter.of(filters.get(i).asText()).map(MessageFilter::isLinear).orElse(true)) {
        kept.add(filters.get(i));
      } else {
        withheld.add(key.then(i));
      }
    }
    return kept;
  }

  private static boolean isHarmless(String key, JsonNode value) {
    return HARMLESS_SERVER_KEYS.contains(key) || (key.equals("enabled") && !value.asBoolean());
  }
}
