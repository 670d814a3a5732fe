package org.intarsia.server.adapters;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.files.TextFile;

/**
 * The compiler options of a project, in the form that tsserver takes for files that are in no
 * project. Every virtual document is such a file, since it is not on disk.
 */
final class TsConfig {
  private static final Logger LOG = Logger.getLogger(TsConfig.class.getName());
  private static final int MAX_FILES = 32;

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

  private final ObjectMapper reader =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();
  private final Set<Path> files = new HashSet<>();
  private final ObjectNode options;

  TsConfig(Path root) {
    options =
        Stream.iterate(root, Objects::nonNull, Path::getParent)
            .flatMap(folder -> Stream.of("tsconfig.json", "jsconfig.json").map(folder::resolve))
            .filter(Files::isRegularFile)
            .findFirst()
            .map(this::withReferences)
            .orElseGet(() -> Json.copyOf(RawJson.spelled(DEFAULTS).tree()));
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

  boolean wasReadFrom(Path file) {
    return files.contains(file);
  }

  private static String libraryFile(String name) {
    return "lib." + name.replaceFirst("^es6$", "es2015").replaceFirst("^es7$", "es2016") + ".d.ts";
  }

  /** A config that only lists others, as Vite's does, stands for the first of them. */
  private ObjectNode withReferences(Path file) {
    JsonNode config = read(file);
    JsonNode first = config.at("/references/0/path");
    ObjectNode own = optionsOf(file, config);
    if (first.isTextual() && config.path("files").isArray() && config.path("files").isEmpty()) {
      Path named = file.resolveSibling(first.asText()).normalize();
      Path other = Files.isDirectory(named) ? named.resolve("tsconfig.json") : named;
      own.setAll(optionsOf(other, read(other)));
    }
    if (own.has("paths")) {
      Path base = Path.of(own.path(own.has("baseUrl") ? "baseUrl" : "pathsBasePath").asText());
      ObjectNode paths = Json.object();
      for (Map.Entry<String, JsonNode> alias : own.path("paths").properties()) {
        paths.set(alias.getKey(), absolute(base, alias.getValue()));
      }
      own.set("paths", paths);
    }
    return own;
  }

  private ObjectNode optionsOf(Path file, JsonNode config) {
    Path folder = requireNonNull(file.getParent());
    ObjectNode all = Json.object();
    JsonNode bases = config.path("extends");
    for (String base : bases.isTextual() ? List.of(bases.asText()) : Json.strings(bases)) {
      locate(folder, base).ifPresent(found -> all.setAll(optionsOf(found, read(found))));
    }
    ObjectNode own = Json.copyOf(config.path("compilerOptions"));
    for (String key : List.of("baseUrl", "rootDirs", "typeRoots")) {
      if (own.has(key)) {
        own.set(key, absolute(folder, own.path(key)));
      }
    }
    if (own.has("paths")) {
      own.put("pathsBasePath", folder.toString());
    }
    return all.setAll(own);
  }

  /** Joined as text, because a pattern with a star is no path on Windows. */
  private static JsonNode absolute(Path base, JsonNode paths) {
    if (paths.isArray()) {
      return Json.array().addAll(paths.valueStream().map(each -> absolute(base, each)).toList());
    }
    String path = paths.asText().replace("${configDir}", ".");
    return TextNode.valueOf(new File(path).isAbsolute() ? path : base + "/" + path);
  }

  private static Optional<Path> locate(Path folder, String base) {
    Stream<Path> starts =
        base.startsWith(".") || new File(base).isAbsolute()
            ? Stream.of(folder)
            : Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .map(each -> each.resolve("node_modules"));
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
      return reader.readTree(TextFile.read(file).text());
    } catch (IOException e) {
      LOG.warning(file + " is not readable JSON, so embedded code gets none of its options.");
      return Json.object();
    }
  }
}
