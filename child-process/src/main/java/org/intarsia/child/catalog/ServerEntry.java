package org.intarsia.child.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.jspecify.annotations.Nullable;

/** Reads one server's table, from the catalog or from config, and holds the default of each key. */
public final class ServerEntry {
  /** The values of {@code min-severity}, in the order of LSP's numbers. */
  public static final List<String> SEVERITIES = List.of("error", "warning", "information", "hint");

  private static final long DEFAULT_TIMEOUT_MS = 30_000;
  private static final long DEFAULT_IDLE_TIMEOUT_MS = 30 * 60_000;

  private ServerEntry() {}

  /** The entry's values must have the right types; config checks them first. */
  public static ServerSpec toSpec(String id, JsonNode entry) {
    return toSpec(id, entry, null);
  }

  /** Reads an entry for an untrusted project. The entry must have the overrides already. */
  public static ServerSpec toSpec(String id, JsonNode entry, @Nullable Precautions precautions) {
    return new ServerSpec(
        id,
        Json.strings(entry.path("command")),
        entry.has("url")
            ? new ServerSpec.Remote(
                URI.create(entry.path("url").asText()), stringsByKey(entry.path("path-map")))
            : null,
        recipe(id, entry).orElse(null),
        Json.strings(entry.path("languages")),
        Json.strings(entry.path("files")),
        stringsByKey(entry.path("language-ids")),
        entry.path("enabled").asBoolean(true),
        entry.path("priority").asInt(),
        Json.copyOf(entry.path("initialization-options")),
        Json.copyOf(entry.path("settings")),
        stringsByKey(entry.path("env")),
        Duration.ofMillis(entry.path("startup-timeout-ms").asLong(DEFAULT_TIMEOUT_MS)),
        Duration.ofMillis(entry.path("request-timeout-ms").asLong(DEFAULT_TIMEOUT_MS)),
        Duration.ofMillis(entry.path("idle-timeout-ms").asLong(DEFAULT_IDLE_TIMEOUT_MS)),
        entry.path("multi-root").asBoolean(),
        Json.strings(entry.path("root-markers")),
        entry.path("optional").asBoolean(),
        textOrNull(entry.path("requires-package")),
        textOrNull(entry.path("adapter")),
        switchedOff(entry.path("features")),
        new ServerSpec.DiagnosticRules(
            Json.strings(entry.path("ignore-diagnostics")),
            Json.strings(entry.path("snippet-noise")),
            Json.strings(entry.path("example-hints")),
            Json.strings(entry.path("follow-on-errors")),
            SEVERITIES.indexOf(entry.path("min-severity").asText("hint")) + 1,
            Json.strings(entry.path("syntax-errors")),
            entry.has("evidence") ? evidence(entry.path("evidence")) : null),
        new ServerSpec.Habits(
            entry.path("always-publishes").asBoolean(),
            !entry.path("always-publishes").asBoolean(true),
            entry.path("clears-on-close").asBoolean(),
            entry.path("awaits-configuration").asBoolean(),
            entry.path("covers-regions").asBoolean(),
            entry.path("regions-only").asBoolean(),
            meaning(entry.path("keeps-meaning"))),
        new ServerSpec.Faults(
            Json.strings(entry.path("fatal-output")),
            Json.strings(entry.path("failure-output")),
            entry.path("stop-when-hung").asBoolean()),
        precautions);
  }

  private static ServerSpec.Evidence evidence(JsonNode table) {
    return new ServerSpec.Evidence(
        Json.strings(table.path("sources")),
        table
            .path("kinds")
            .propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> Json.strings(each.getValue()))),
        Json.strings(table.path("kept")),
        SEVERITIES.indexOf(table.path("otherwise").asText("hint")) + 1);
  }

  private static ServerSpec.Meaning meaning(JsonNode isKept) {
    return !isKept.isBoolean()
        ? ServerSpec.Meaning.UNKNOWN
        : isKept.asBoolean() ? ServerSpec.Meaning.KEPT : ServerSpec.Meaning.AT_RISK;
  }

  /** A recipe applies only to a program that is named without a path. */
  private static Optional<Recipe> recipe(String id, JsonNode entry) {
    String program = entry.path("command").path(0).asText();
    if (entry.has("url") || program.isEmpty() || program.contains("/") || program.contains("\\")) {
      return Optional.empty();
    }
    JsonNode install = entry.path("install");
    return RecipeReader.toRecipe(install.path("name").asText(RecipeReader.nameFor(id)), install);
  }

  static Map<String, String> stringsByKey(JsonNode table) {
    return table
        .propertyStream()
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, each -> each.getValue().asText()));
  }

  private static Set<String> switchedOff(JsonNode switches) {
    return switches
        .propertyStream()
        .filter(each -> !each.getValue().asBoolean())
        .map(Map.Entry::getKey)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static @Nullable String textOrNull(JsonNode value) {
    return value.asText().isEmpty() ? null : value.asText();
  }
}
