package org.intarsia.child.catalog;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.child.json.Json;

/**
 * The language servers that Intarsia knows without any config, and how to get each. A server is one
 * resource, {@code servers/ID.jsonc}, whose keys {@code docs/catalog.md} lists. Immutable.
 */
public final class Catalog {
  private static final String SUFFIX = ".jsonc";
  private static final Catalog BUILT_IN = new Catalog();

  private final ObjectNode servers = Json.object();
  private final ObjectNode tools = Json.object();
  private final JsonNode bundles = Json.resource(Catalog.class, "bundles" + SUFFIX);

  private Catalog() {
    Map<String, JsonNode> files = new TreeMap<>();
    for (String name : serverFileNames()) {
      if (name.endsWith(SUFFIX)) {
        files.put(name.replace(SUFFIX, ""), Json.resource(Catalog.class, "servers/" + name));
      }
    }
    files.entrySet().stream()
        .sorted(comparingInt(file -> file.getValue().path("order").asInt(Integer.MAX_VALUE)))
        .forEachOrdered(file -> add(file.getKey(), (ObjectNode) file.getValue()));
  }

  private void add(String id, ObjectNode entry) {
    inherit(entry, "hints-like", List.of("evidence", "follow-on-errors"));
    inherit(entry, "install-like", List.of("install"));
    ObjectNode install = (ObjectNode) entry.required("install");
    install.put("name", install.path("name").asText(id));
    entry.path("tools").forEachEntry(tools::set);
    servers.set(id, entry.without("order"));
  }

  /** Copies keys from the earlier server that the entry names under {@code link}, if it does. */
  private void inherit(ObjectNode entry, String link, List<String> keys) {
    JsonNode model = entry.remove(link);
    if (model != null) {
      keys.forEach(key -> entry.set(key, servers.required(model.asText()).required(key)));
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
   * The precautions for a server in a project that is not trusted. A server that config has added
   * gets those of the catalog entry with the same program, or else with the same adapter.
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
    bundles.forEachEntry((name, ids) -> byName.put(name, Json.strings(ids)));
    return byName;
  }

  /** The programs that a server runs for some of its features, such as shellcheck. */
  public List<String> toolsOf(String id) {
    return servers.path(id).path("tools").propertyStream().map(Map.Entry::getKey).toList();
  }

  /** How to install one of the {@link #toolsOf} a server. */
  public Recipe.Automatic recipeOfTool(String tool) {
    return (Recipe.Automatic) RecipeReader.toRecipe(tool, tools.required(tool)).orElseThrow();
  }

  /** Lists the folder of resources, which is in a jar except in unit tests. */
  private static List<String> serverFileNames() {
    URL folder = requireNonNull(Catalog.class.getResource("servers/"));
    try {
      if (folder.openConnection() instanceof JarURLConnection jar) {
        String prefix = jar.getEntryName();
        return jar.getJarFile().stream()
            .filter(entry -> entry.getName().startsWith(prefix))
            .map(entry -> entry.getName().substring(prefix.length()))
            .toList();
      }
      return List.of(requireNonNull(new File(folder.toURI()).list()));
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the built-in catalog is damaged", e);
    }
  }
}
