package org.intarsia.server.core.shadow;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.intarsia.child.json.Json;

/** A package of the user's, as {@code cargo metadata} describes it. */
record CargoPackage(JsonNode json) {
  private static final Set<String> LIBRARIES = Set.of("lib", "rlib", "dylib", "proc-macro");
  private static final String CRATES_IO = "registry+https://github.com/rust-lang/crates.io-index";

  /**
   * How much of a project the shadow crate asks for. Each is tried if the one before cannot be had.
   */
  enum Reach {
    /** Every feature, and the dependencies of its tests. */
    ALL,
    /** What a plain build has downloaded. */
    DEFAULT,
    /** Only its own source. */
    SOURCE
  }

  String name() {
    return json.path("name").asText();
  }

  Path folder() {
    return Path.of(json.path("manifest_path").asText()).resolveSibling("");
  }

  Optional<JsonNode> library() {
    return json.path("targets")
        .valueStream()
        .filter(target -> Json.strings(target.path("kind")).stream().anyMatch(LIBRARIES::contains))
        .findFirst();
  }

  /** The name by which code knows its library. */
  String crate() {
    return library().orElse(json).path("name").asText().replace('-', '_');
  }

  /** The file at the top of its library. */
  Path source() {
    return Path.of(library().orElseThrow().path("src_path").asText());
  }

  /** Its entry among the dependencies of the shadow crate. */
  String asDependency(Reach reach, Path stubs) {
    return "{ path = %s, features = %s }"
        .formatted(
            ShadowAdapter.quoted(reach == Reach.SOURCE ? stubs.resolve(name()) : folder()),
            reach == Reach.DEFAULT ? "[]" : list(Json.keys(json.path("features"))));
  }

  /** The entries for what its examples may use besides, by their names. */
  Map<String, String> dependencies(Reach reach) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (JsonNode each : json.path("dependencies")) {
      String kind = each.path("kind").asText("");
      boolean isWanted =
          reach == Reach.ALL
              ? !kind.equals("build")
              : reach == Reach.DEFAULT && kind.isEmpty() && !each.path("optional").asBoolean();
      boolean isLocal = each.hasNonNull("path");
      if (isWanted
          && !each.hasNonNull("target")
          && (isLocal || each.path("source").asText().equals(CRATES_IO))) {
        entries.put(
            each.path("rename").asText(each.path("name").asText()),
            "{ %s%s = %s, default-features = %s, features = %s }"
                .formatted(
                    each.hasNonNull("rename")
                        ? "package = " + ShadowAdapter.quoted(each.path("name").asText()) + ", "
                        : "",
                    isLocal ? "path" : "version",
                    ShadowAdapter.quoted(each.path(isLocal ? "path" : "req").asText()),
                    each.path("uses_default_features").asBoolean(),
                    list(Json.strings(each.path("features")))));
      }
    }
    return entries;
  }

  /** A manifest for its source that depends on nothing but the like stubs beside it. */
  String stub(Set<String> siblings) {
    StringBuilder text =
        new StringBuilder(
            "[package]\nname = %s\nedition = %s\n\n[lib]\nname = %s\npath = %s\n\n[features]\n"
                .formatted(
                    ShadowAdapter.quoted(name()),
                    ShadowAdapter.quoted(json.path("edition").asText()),
                    ShadowAdapter.quoted(crate()),
                    ShadowAdapter.quoted(source())));
    Json.keys(json.path("features"))
        .forEach(each -> text.append(ShadowAdapter.quoted(each)).append(" = []\n"));
    text.append("\n[dependencies]\n");
    json.path("dependencies")
        .valueStream()
        .filter(each -> !each.hasNonNull("kind"))
        .map(each -> each.path("name").asText())
        .filter(siblings::contains)
        .distinct()
        .forEach(each -> text.append("%1$s = { path = \"../%1$s\" }\n".formatted(each)));
    return text.toString();
  }

  private static String list(List<String> names) {
    return names.stream().map(ShadowAdapter::quoted).toList().toString();
  }
}
