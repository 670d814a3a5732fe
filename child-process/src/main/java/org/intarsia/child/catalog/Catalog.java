package org.intarsia.child.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Jsonc;

/** The language servers that Intarsia knows without any config, and how to get each. Immutable. */
public final class Catalog {
  private static final Catalog BUILT_IN = new Catalog(readResource());

  private final ObjectNode servers;
  private final JsonNode recipes;
  private final JsonNode bundles;

  private Catalog(JsonNode tree) {
    servers = (ObjectNode) tree.required("servers");
    recipes = tree.required("recipes");
    bundles = tree.required("bundles");
    for (JsonNode entry : servers) {
      JsonNode model = ((ObjectNode) entry).remove("hints-like");
      if (model != null) {
        for (String key : List.of("example-hints", "follow-on-errors")) {
          ((ObjectNode) entry).set(key, servers.required(model.asText()).required(key));
        }
      }
      String name = entry.required("install").asText();
      ((ObjectNode) entry)
          .set("install", recipes.required(name).<ObjectNode>deepCopy().put("name", name));
    }
  }

  public static Catalog builtIn() {
    return BUILT_IN;
  }

  public List<String> ids() {
    return servers.propertyStream().map(Map.Entry::getKey).toList();
  }

  /** A copy of the entries by id, in the shape of the config's {@code servers} table. */
  public ObjectNode entries() {
    ObjectNode copy = servers.deepCopy();
    copy.forEach(entry -> ((ObjectNode) entry).remove(List.of("tools", "untrusted", "limitation")));
    return copy;
  }

  /**
   * What a server needs in a project that is not trusted. One that config has added counts as the
   * catalog's that has the same program, or else the same adapter. Of any other nothing is known.
   */
  public Optional<Precautions> precautionsOf(String id, JsonNode entry) {
    String program = entry.at("/command/0").asText().replaceAll(".*[/\\\\]|\\.(cmd|exe)$", "");
    String adapter = entry.path("adapter").asText();
    return Optional.of(id)
        .filter(servers::has)
        .or(() -> firstWith("/command/0", program))
        .or(() -> firstWith("/adapter", adapter))
        .map(known -> Precautions.of(known, servers.path(known).path("untrusted")));
  }

  private Optional<String> firstWith(String key, String value) {
    return servers
        .propertyStream()
        .filter(each -> value.equals(each.getValue().at(key).textValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Sentences about the cases in which a server has nothing to say. */
  public Optional<String> limitationOf(String id) {
    return Optional.ofNullable(servers.path(id).get("limitation")).map(JsonNode::asText);
  }

  /** A server as it is without any config. */
  public Optional<ServerSpec> spec(String id) {
    return Optional.ofNullable(servers.get(id)).map(entry -> ServerEntry.toSpec(id, entry));
  }

  /** Named sets of servers that are installed together. */
  public Map<String, List<String>> bundles() {
    Map<String, List<String>> byName = new LinkedHashMap<>();
    bundles.forEachEntry((name, ids) -> byName.put(name, ServerEntry.strings(ids)));
    return byName;
  }

  /** The programs that a server runs for some of its features, such as shellcheck. */
  public List<String> toolsOf(String id) {
    return ServerEntry.strings(servers.path(id).path("tools"));
  }

  /** A tool's recipe has the tool's name. */
  public Recipe.Automatic recipeOfTool(String tool) {
    return (Recipe.Automatic) RecipeEntry.toRecipe(tool, recipes.required(tool)).orElseThrow();
  }

  private static JsonNode readResource() {
    try (InputStream in = requireNonNull(Catalog.class.getResourceAsStream("catalog.jsonc"))) {
      return Jsonc.tree(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("the built-in catalog is damaged", e);
    }
  }
}
