package org.intarsia.server.core.adapters;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.Jsonc;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.files.TextFile;

/**
 * Reads the compiler options of a project for a server on another machine, which cannot read them
 * itself. They are in the form that tsserver takes for files that are in no project, as virtual
 * documents are.
 */
final class TsConfig {
  private static final Logger LOG = Logger.getLogger(TsConfig.class.getName());
  private static final int MAX_FILES = 32;
  private static final List<String> NAMES = List.of("tsconfig.json", "jsconfig.json");

  /** In a path, the folder of the config that is in use, though the path stands in a base of it. */
  private static final String CONFIG_DIR = "${configDir}";

  /** They say what is built and where to, which a lone file would only be faulted for. */
  private static final List<String> OF_THE_BUILD =
      List.of(
          "composite",
          "incremental",
          "rootDir",
          "outDir",
          "outFile",
          "declaration",
          "declarationDir",
          "declarationMap",
          "emitDeclarationOnly",
          "isolatedDeclarations",
          "tsBuildInfoFile",
          "plugins");

  private static final String DEFAULTS =
      """
      {"module": "preserve", "moduleResolution": "bundler", "target": "esnext", "jsx": "react-jsx",
       "strict": false, "strictNullChecks": true, "strictFunctionTypes": true,
       "resolveJsonModule": true, "esModuleInterop": true, "allowImportingTsExtensions": true}\
      """;

  private final Set<Path> files = new HashSet<>();

  private final ObjectNode options;

  TsConfig(Path root) {

    options =
        Ancestors.of(root)
            .flatMap(folder -> NAMES.stream().map(folder::resolve))
            .filter(Files::isRegularFile)
            .findFirst()
            .map(this::withReferences)
            .orElseGet(TsConfig::defaults);
    options.remove(OF_THE_BUILD);
    options.put("allowJs", true).put("allowNonTsExtensions", true).put("noEmit", true);
    // Otherwise all documents without an import would share their globals.
    options.put("moduleDetection", "force");
    if (!options.has("jsx")) {
      options.put("jsx", "preserve");
    }
    if (options.has("lib")) {
      List<String> names = Json.strings(options.path("lib"));
      ArrayNode libraries = options.putArray("lib");
      names.forEach(name -> libraries.add(libraryFile(name.toLowerCase(Locale.ROOT))));
    }
  }

  JsonNode options() {
    return options;
  }

  /** For a project that has no config. */
  static ObjectNode defaults() {
    return Json.copyOf(RawJson.spelled(DEFAULTS).tree());
  }

  private static String libraryFile(String name) {
    return "lib." + name.replaceFirst("^es6$", "es2015").replaceFirst("^es7$", "es2016") + ".d.ts";
  }

  /** A config that only lists others, as Vite's does, stands for one of them. */
  private ObjectNode withReferences(Path file) {
    JsonNode config = read(file);
    ObjectNode own = optionsOf(file, config, folderOf(file));
    if (config.path("files").isArray() && config.path("files").isEmpty()) {
      mainReference(config)
          .map(path -> file.resolveSibling(path).normalize())
          .map(named -> Files.isDirectory(named) ? named.resolve("tsconfig.json") : named)
          .ifPresent(other -> own.setAll(optionsOf(other, read(other), folderOf(other))));
    }
    if (own.has("paths")) {
      String base = own.path(own.has("baseUrl") ? "baseUrl" : "pathsBasePath").asText();
      own.set("paths", eachPath(own.path("paths"), path -> absolute(base, path)));
    }
    return own;
  }

  /** The first, but for the one of the build tools, which Vue's template lists before the rest. */
  private static Optional<String> mainReference(JsonNode config) {
    List<String> paths = config.path("references").findValuesAsText("path");
    return paths.stream()
        .filter(path -> !path.endsWith(".node.json"))
        .findFirst()
        .or(() -> paths.stream().findFirst());
  }

  private ObjectNode optionsOf(Path file, JsonNode config, Path configDir) {
    Path folder = folderOf(file);
    ObjectNode all = Json.object();
    JsonNode bases = config.path("extends");
    for (String base : bases.isTextual() ? List.of(bases.asText()) : Json.strings(bases)) {
      locate(folder, base).ifPresent(found -> all.setAll(optionsOf(found, read(found), configDir)));
    }
    ObjectNode own = Json.copyOf(config.path("compilerOptions"));
    UnaryOperator<String> filled = path -> path.replace(CONFIG_DIR, configDir.toString());
    for (String key : List.of("baseUrl", "rootDirs", "typeRoots")) {
      if (own.has(key)) {
        own.set(
            key, eachPath(own.path(key), path -> absolute(folder.toString(), filled.apply(path))));
      }
    }
    if (own.has("paths")) {
      own.set("paths", eachPath(own.path("paths"), filled));
      own.put("pathsBasePath", folder.toString());
    }
    return all.setAll(own);
  }

  /** Changes a path, or each one in a list or a table of lists. */
  private static JsonNode eachPath(JsonNode paths, UnaryOperator<String> change) {
    if (paths.isArray()) {
      return Json.array().addAll(paths.valueStream().map(each -> eachPath(each, change)).toList());
    }
    if (paths.isObject()) {
      ObjectNode table = Json.object();
      paths.forEachEntry((alias, targets) -> table.set(alias, eachPath(targets, change)));
      return table;
    }
    return TextNode.valueOf(change.apply(paths.asText()));
  }

  /** Joined as text, because a pattern with a star is no path on Windows. */
  private static String absolute(String base, String path) {
    return new File(path).isAbsolute() ? path : base + "/" + path;
  }

  private static Path folderOf(Path file) {
    return requireNonNull(file.getParent());
  }

  private static Optional<Path> locate(Path folder, String base) {
    Stream<Path> starts =
        base.startsWith(".") || new File(base).isAbsolute()
            ? Stream.of(folder)
            : Ancestors.of(folder).map(each -> each.resolve("node_modules"));
    return starts
        .flatMap(
            start -> Stream.of("", ".json", "/tsconfig.json").map(end -> start.resolve(base + end)))
        .filter(Files::isRegularFile)
        .map(Path::normalize)
        .findFirst();
  }

  private JsonNode read(Path file) {
    if (files.size() >= MAX_FILES || !files.add(file)) {
      return Json.object();
    }
    try {
      return Jsonc.tree(TextFile.read(file).text());
    } catch (IOException e) {
      LOG.warning(file + " is not readable JSON, so embedded code gets none of its options.");
      return Json.object();
    }
  }
}
