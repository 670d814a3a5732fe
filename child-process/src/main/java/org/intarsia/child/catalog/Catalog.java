package org.intarsia.child.catalog;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The language servers that Intarsia knows without any config, and how to get each. Immutable. */
public final class Catalog {
  private static final Catalog BUILT_IN = new Catalog(readResource());

  private final JsonNode servers;
  private final JsonNode recipes;

  private Catalog(JsonNode tree) {
    servers = tree.required("servers");
    recipes = tree.required("recipes");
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
    copy.forEach(entry -> ((ObjectNode) entry).remove(List.of("install", "tools")));
    return copy;
  }

  /** A server as it is without any config. */
  public Optional<ServerSpec> spec(String id) {
    return Optional.ofNullable(servers.get(id)).map(entry -> ServerEntry.toSpec(id, entry));
  }

  public Optional<Recipe> recipeOf(String id) {
    return recipe(servers.path(id).path("install").asText());
  }

  /** The programs that a server runs for some of its features, such as shellcheck. */
  public List<String> toolsOf(String id) {
    return ServerEntry.strings(servers.path(id).path("tools"));
  }

  /** The recipe of a name. A tool's recipe has the tool's name. */
  public Optional<Recipe> recipe(String name) {
    JsonNode recipe = recipes.path(name);
    for (Recipe.Manager manager : Recipe.Manager.values()) {
      JsonNode pinned = recipe.get(manager.name().toLowerCase(Locale.ROOT));
      if (pinned != null) {
        return Optional.of(new Recipe.Packages(name, manager, ServerEntry.strings(pinned)));
      }
    }
    return Optional.ofNullable(recipe.get("manual")).map(line -> new Recipe.Manual(line.asText()));
  }

  private static JsonNode readResource() {
    try (InputStream in = Catalog.class.getResourceAsStream("catalog.jsonc")) {
      return JsonMapper.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException("the built-in catalog is damaged", e);
    }
  }
}
