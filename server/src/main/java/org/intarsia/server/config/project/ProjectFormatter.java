package org.intarsia.server.config.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.Jsonc;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.files.TextFile;

/** A formatter that a project has chosen by having a config for it. Finding one runs no code. */
public record ProjectFormatter(Tool tool, Path config) {
  /** The adapter of each. */
  public static final String ADAPTER = "project-formatter";

  private static final String SCRIPTS_AND_DATA =
      "javascript javascriptreact typescript typescriptreact json jsonc css graphql";
  private static final String ALL_OF_THE_WEB = SCRIPTS_AND_DATA + " scss less yaml html vue";

  /** A formatter. Its command, languages and names of configs are lists of words. */
  public record Tool(
      String title, String npmPackage, String command, String languages, String configNames) {}

  private static final Tool OXFMT =
      new Tool(
          "oxfmt",
          "oxfmt",
          "oxfmt --lsp",
          ALL_OF_THE_WEB + " toml",
          ".oxfmtrc.json .oxfmtrc.jsonc oxfmt.config.ts oxfmt.config.mts");
  private static final Tool BIOME =
      new Tool(
          "Biome",
          "@biomejs/biome",
          "biome lsp-proxy",
          SCRIPTS_AND_DATA,
          "biome.json biome.jsonc .biome.json .biome.jsonc");
  private static final Tool PRETTIER =
      new Tool(
          "Prettier",
          "prettier",
          "prettier",
          ALL_OF_THE_WEB,
          "package.json .prettierrc .prettierrc.json .prettierrc.yaml .prettierrc.yml"
              + " .prettierrc.json5 .prettierrc.toml .prettierrc.js .prettierrc.cjs .prettierrc.mjs"
              + " .prettierrc.ts .prettierrc.cts .prettierrc.mts prettier.config.js"
              + " prettier.config.cjs prettier.config.mjs prettier.config.ts prettier.config.cts"
              + " prettier.config.mts");

  /** In one folder, the first of these wins. A project that moves on often keeps its old config. */
  private static final List<Tool> TOOLS = List.of(OXFMT, BIOME, PRETTIER);

  /** Those that apply in a folder, the nearest first. The search ends with the repository. */
  public static List<ProjectFormatter> applyingIn(Path folder) {
    List<ProjectFormatter> found = new ArrayList<>();
    for (Path each : Ancestors.unshared(folder).toList()) {
      for (Tool tool : TOOLS) {
        if (found.stream().noneMatch(nearer -> nearer.tool.equals(tool))) {
          configIn(each, tool).ifPresent(config -> found.add(new ProjectFormatter(tool, config)));
        }
      }
      if (Files.exists(each.resolve(".git"))) {
        break;
      }
    }
    return found;
  }

  /** The folder of its config. */
  public Path root() {
    return config.resolve("..").normalize();
  }

  public boolean formats(String language) {
    return Tokens.setOf(tool.languages).contains(language);
  }

  /** Whether it has its own way with the code in a file of this language. */
  public boolean reads(String language) {
    return formats(language)
        || (!tool.equals(BIOME) && Set.of("markdown", "mdx").contains(language));
  }

  /** Whether a language's own server formats by this config, and so needs the same trust. */
  public boolean runsInServerOf(String language) {
    return tool.equals(PRETTIER) && Set.of("svelte", "astro").contains(language);
  }

  public boolean formatsRanges() {
    return !tool.equals(OXFMT);
  }

  /** It is a child like any other, but it has no document until it is asked to format one. */
  public ServerSpec spec() {
    ObjectNode entry =
        Json.object().put("adapter", ADAPTER).put("optional", true).put("keeps-meaning", true);
    Stream.of(tool.command.split(" ", 0)).forEach(entry.putArray("command")::add);
    return ServerEntry.toSpec("project-" + entry.at("/command/0").asText(), entry);
  }

  private static Optional<Path> configIn(Path folder, Tool tool) {
    return Stream.of(tool.configNames.split(" ", 0))
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .filter(file -> !file.endsWith("package.json") || read(file).hasNonNull("prettier"))
        .filter(file -> !tool.equals(BIOME) || read(file).at("/formatter/enabled").asBoolean(true))
        .findFirst();
  }

  /** A config that cannot be read is left to its own tool to complain of. */
  private static JsonNode read(Path file) {
    try {
      return Jsonc.tree(TextFile.textOrNothing(file));
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }
}
