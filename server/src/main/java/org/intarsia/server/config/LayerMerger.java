package org.intarsia.server.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.parsers.rules.RegionRule;
import org.intarsia.parsers.rules.RuleHandler;

/** Merges checked config layers over the catalog. A later layer wins, key by key. */
record LayerMerger(List<Layer> layers, Consumer<ConfigProblem> problems) {

  Config merge(boolean trusted, List<RegionHandler> fromJars) {
    Languages languages = Languages.builtIn();
    Set<String> leftToEditor = new HashSet<>();
    for (Layer layer : layers) {
      for (Map.Entry<String, JsonNode> entry : layer.tree().path("languages").properties()) {
        JsonNode table = entry.getValue();
        languages = changed(languages, entry.getKey(), table);
        String id = languages.idOf(entry.getKey());
        if (table.path("serve-files").asBoolean()) {
          leftToEditor.remove(id);
        } else if (table.has("serve-files")) {
          leftToEditor.add(id);
        }
      }
    }
    Settings settings = new Settings(plain(merged("handlers")));
    RegionParser parser =
        new RegionParser(
            languages,
            handlers(fromJars).stream().map(each -> each.configuredBy(settings)).toList());
    ObjectNode check = merged("check");
    return new Config(
        servers(languages, trusted),
        languages,
        parser,
        Set.copyOf(leftToEditor),
        settings,
        new Config.Check(
            Json.strings(check.path("exclude")), Json.strings(check.path("allow-unchecked"))),
        merged("closed-docs").path("history").asBoolean(),
        trusted);
  }

  private ObjectNode merged(String key) {
    ObjectNode table = Json.object();
    layers.forEach(layer -> lay(layer.tree().path(key), table));
    return table;
  }

  private static Object plain(JsonNode value) {
    if (value.isObject()) {
      Map<String, Object> table = new LinkedHashMap<>();
      value.forEachEntry((key, inner) -> table.put(key, plain(inner)));
      return Collections.unmodifiableMap(table);
    } else if (value.isArray()) {
      return value.valueStream().map(LayerMerger::plain).toList();
    } else if (value.isBoolean()) {
      return value.booleanValue();
    }
    return value.isNumber() ? value.numberValue() : value.asText();
  }

  /**
   * The user's rules and jars come first, so they win over a built-in handler at the same place.
   */
  private List<RegionHandler> handlers(List<RegionHandler> fromJars) {
    List<RegionRule> rules =
        layers.stream()
            .flatMap(layer -> layer.tree().path("regions").valueStream())
            .map(LayerMerger::rule)
            .toList();
    List<RegionHandler> handlers = new ArrayList<>(RegionParser.builtInHandlers());
    handlers.addAll(0, fromJars);
    if (!rules.isEmpty()) {
      handlers.add(0, new RuleHandler(rules));
    }
    return handlers;
  }

  private static RegionRule rule(JsonNode table) {
    return new RegionRule(
        Json.strings(table.path("files")),
        table.path("language").asText(),
        table.path("begin").asText(),
        table.path("end").asText());
  }

  private static Languages changed(Languages languages, String id, JsonNode table) {
    return languages.with(
        id,
        Json.strings(table.path("aliases")),
        table.has("scope") ? table.get("scope").asText().equals("shared") : null,
        table.has("prelude") ? asLines(table.get("prelude").asText()) : null);
  }

  /** A prelude must not run into the first line of a block. */
  private static String asLines(String code) {
    return code.isEmpty() || code.endsWith("\n") ? code : code + "\n";
  }

  private ObjectNode entries() {
    ObjectNode entries = Catalog.builtIn().entries();
    for (Layer layer : layers) {
      layer
          .tree()
          .path("servers")
          .forEachEntry((id, table) -> layServer(table, entries.withObjectProperty(id)));
    }
    return entries;
  }

  private List<ServerSpec> servers(Languages languages, boolean trusted) {
    List<ServerSpec> servers = new ArrayList<>();
    for (Map.Entry<String, JsonNode> each : entries().properties()) {
      ObjectNode entry = (ObjectNode) each.getValue();
      if (isComplete(each.getKey(), entry)) {
        List<String> labels = Json.strings(entry.path("languages"));
        labels.stream().map(languages::idOf).distinct().forEach(entry.putArray("languages")::add);
        servers.add(
            trusted ? ServerEntry.toSpec(each.getKey(), entry) : guarded(each.getKey(), entry));
      }
    }
    servers.sort(Comparator.comparingInt(ServerSpec::priority).reversed());
    return List.copyOf(servers);
  }

  /** Precautions win over config, which is mostly written with trusted projects in mind. */
  private static ServerSpec guarded(String id, ObjectNode entry) {
    Optional<Precautions> precautions = Catalog.builtIn().precautionsOf(id, entry);
    precautions.ifPresent(each -> lay(each.overrides(), entry));
    return ServerEntry.toSpec(id, entry, precautions.orElse(null));
  }

  private static void layServer(JsonNode table, ObjectNode below) {
    // A list of the user's own says that all else in an example is as the server has it.
    if (table.has("example-hints")) {
      below.remove("evidence");
    }
    if (table.has("command")) {
      below.remove("url");
    }
    // A recipe is replaced whole, and one for another program is of no use.
    boolean changesProgram =
        table.has("command")
            && below.has("command")
            && !table.at("/command/0").equals(below.at("/command/0"));
    if (table.has("install") || changesProgram) {
      below.remove("install");
    }
    lay(table, below);
  }

  private static void lay(JsonNode table, ObjectNode below) {
    table.forEachEntry(
        (key, value) -> {
          if (value.isObject() && below.get(key) instanceof ObjectNode inner) {
            lay(value, inner);
          } else {
            below.set(key, value.deepCopy());
          }
        });
  }

  private boolean isComplete(String id, JsonNode entry) {
    String fault;
    if (!entry.has("command") && !entry.has("url")) {
      fault =
          "is not in the catalog, so it needs `command` or `url`."
              + Spelling.nearest(id, Catalog.builtIn().ids())
                  .map(name -> " Did you mean `" + name + "`?")
                  .orElse("");
    } else if (!entry.has("languages")) {
      fault = "needs `languages`, such as [\"python\"].";
    } else {
      return true;
    }
    layers.stream()
        .filter(layer -> layer.tree().path("servers").has(id))
        .reduce((earlier, later) -> later)
        .ifPresent(
            layer -> problems.accept(layer.error(KeyPath.ROOT.then("servers").then(id), fault)));
    return false;
  }
}
