package org.intarsia.server.front.setup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.Config;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * Writes the config that keeps the user's other Markdown servers working in Helix. For some
 * features Helix asks only the first server, which is now Intarsia, so Intarsia runs the others as
 * children for those features. For the rest, Helix still asks them directly.
 */
final class HelixDisplacedServers {
  /** Intarsia's names for those features, and Helix's. */
  private static final Map<String, String> ONLY_THE_FIRST =
      Map.of(
          "rename", "rename-symbol",
          "formatting", "format",
          "highlight", "document-highlight",
          "signature-help", "signature-help",
          "inlay-hints", "inlay-hints");

  /** How Helix starts its own servers for Markdown. */
  private static final Map<String, List<String>> BUILT_IN =
      Map.of(
          "marksman", List.of("marksman", "server"),
          "markdown-oxide", List.of("markdown-oxide"),
          "rumdl", List.of("rumdl", "server"));

  private HelixDisplacedServers() {}

  /** The tables for those of a language's servers that follow Intarsia and have a known command. */
  static String tables(List<Object> listed, TomlTable toml) {
    StringBuilder tables = new StringBuilder();
    int first = listed.stream().map(HelixLanguages::nameOf).toList().indexOf("intarsia");
    for (int i = first + 1; i < listed.size(); i++) {
      String name = HelixLanguages.nameOf(listed.get(i));
      Object definition = toml.get(List.of("language-server", name));
      List<Object> command = commandOf(name, definition);
      if (!command.isEmpty()) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("command", command);
        entry.put("languages", List.of("markdown"));
        entry.put("optional", true);
        entry.put("priority", listed.size() - i);
        member(definition, "environment").ifPresent(env -> entry.put("env", env));
        for (String key : List.of("initialization-options", "settings")) {
          member(definition, "config").ifPresent(config -> entry.put(key, config));
        }
        entry.put("features", switchedOff(listed.get(i)));
        tables.append("\n[language-server.intarsia.config.servers.%s]\n".formatted(key(name)));
        entry.forEach((key, value) -> tables.append(key + " = " + inline(value) + "\n"));
      }
    }
    return tables.toString();
  }

  private static List<Object> commandOf(String name, @Nullable Object definition) {
    List<String> builtIn = BUILT_IN.getOrDefault(name, List.of());
    List<Object> command = new ArrayList<>();
    member(definition, "command").or(() -> builtIn.stream().findFirst()).ifPresent(command::add);
    if (!command.isEmpty()) {
      command.addAll(
          list(definition, "args").orElse(List.copyOf(builtIn.stream().skip(1).toList())));
    }
    return command;
  }

  private static Map<String, Boolean> switchedOff(Object listed) {
    Map<String, Boolean> off = new TreeMap<>();
    List<Object> only = list(listed, "only-features").orElse(List.of());
    List<Object> except = list(listed, "except-features").orElse(List.of());
    JsonNode schema = Json.resource(Config.class, "intarsia.schema.json");
    for (String feature :
        Json.keys(
            schema.at("/properties/servers/additionalProperties/properties/features/properties"))) {
      String inHelix = ONLY_THE_FIRST.get(feature);
      if (inHelix == null
          || except.contains(inHelix)
          || !(only.isEmpty() || only.contains(inHelix))) {
        off.put(feature, false);
      }
    }
    return off;
  }

  private static Optional<Object> member(@Nullable Object table, String key) {
    return Optional.ofNullable(table instanceof TomlTable members ? members.get(key) : null);
  }

  private static Optional<List<Object>> list(@Nullable Object table, String key) {
    return member(table, key).map(value -> value instanceof TomlArray all ? all.toList() : null);
  }

  /** The library writes tables only under headers of their own. */
  private static String inline(Object value) {
    if (value instanceof TomlTable table) {
      return inline(new TreeMap<>(table.toMap()));
    } else if (value instanceof TomlArray array) {
      return inline(array.toList());
    } else if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(each -> key(each.getKey().toString()) + " = " + inline(each.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    } else if (value instanceof List<?> elements) {
      return elements.stream()
          .map(HelixDisplacedServers::inline)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? TextNode.valueOf(text).toString() : value.toString();
  }

  private static String key(String name) {
    return name.matches("[\\w-]+") ? name : inline(name);
  }
}
