package org.intarsia.server.front.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A script file, read and checked.
 *
 * @param folder the workspace on disk; empty for a temporary one that holds {@code files}
 */
record Script(
    Path file,
    Optional<Path> folder,
    Map<String, MarkedText> files,
    ClientProfile client,
    List<Step> steps) {

  private static final List<String> KEYS =
      List.of(
          "version",
          "files",
          "workspace",
          "root",
          "client",
          "capabilities",
          "encoding",
          "config",
          "settings",
          "steps");

  static Script read(Path file) {
    YamlValue root = YamlValue.read(file);
    Optional<YamlValue> version = root.get("version");
    if (version.isPresent() && version.get().count() != 1) {
      throw version.get().error("this Intarsia reads scripts of version 1; update it");
    }
    root.allowOnly(KEYS);
    Map<String, MarkedText> files = new LinkedHashMap<>();
    root.get("files")
        .map(YamlValue::map)
        .orElse(Map.of())
        .forEach((name, text) -> files.put(Workspace.inside(name, text), MarkedText.parse(text)));
    YamlValue steps = root.get("steps").orElseThrow(() -> root.error("the script has no `steps:`"));
    if (steps.list().isEmpty()) {
      throw steps.error("the list of steps is empty");
    }
    return new Script(
        file,
        folder(root),
        files,
        ClientProfile.parse(root),
        steps.list().stream().map(Step::parse).toList());
  }

  private static Optional<Path> folder(YamlValue root) {
    Optional<YamlValue> workspace = root.get("workspace");
    if (root.get("files").isPresent()) {
      if (workspace.isPresent()) {
        throw workspace.get().error("give `files` or `workspace`, not both");
      }
      return Optional.empty();
    }
    String name = workspace.map(YamlValue::text).orElse(".");
    Path folder = root.file().toAbsolutePath().resolveSibling(name).normalize();
    if (!Files.isDirectory(folder)) {
      throw workspace.orElse(root).error(folder + " is no folder; the path starts at the script");
    }
    return Optional.of(folder);
  }
}
