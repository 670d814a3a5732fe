package org.intarsia.server.front.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.examples.Sketches;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.config.Config;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.RegionReport;
import org.intarsia.server.files.FileWalker;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "regions",
    description =
        "Shows a file's regions and virtual documents. Starts a server only to ask whether a block that looks like a sketch parses.")
final class RegionsCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private Path file = HERE;

  @Option(names = "--json", description = "Prints JSON, with LSP's positions.")
  private boolean json;

  @Option(
      names = "--language",
      paramLabel = "ID",
      description = "The file's language, where its name does not tell.")
  private @Nullable String label;

  @Override
  public Integer call() throws IOException {
    Text text = Text.of(TextFile.read(file).text());
    Config config = configFor(folderOf(file));
    String path = file.toAbsolutePath().normalize().toString();
    String language =
        Optional.ofNullable(label)
            .map(config.languages()::idOf)
            .or(() -> config.parser().languageOfFile(path))
            .orElseThrow(
                () ->
                    new CommandFailure(
                        file
                            + ": Its name does not tell its language. Give it, as in"
                            + " --language=markdown."));
    RegionNode root = config.parser().parse(text.content(), language, path);
    configs().takeProblems().forEach(notice -> tell(notice.message()));
    List<VirtualDocument> documents = new DocumentPlanner(config.languages()).plan(root);
    Function<RegionNode, Optional<String>> skipped = reasonsToSkip(text, root, language);
    if (json) {
      print(RegionReport.json(text, root, documents, skipped, PositionEncoding.UTF_16));
    } else if (root.children().isEmpty()) {
      print(file + ": " + language + " with no embedded code");
    } else {
      // A person counts columns in characters.
      printReadably(RegionReport.json(text, root, documents, skipped, PositionEncoding.UTF_32));
    }
    return ExitCode.CLEAN;
  }

  /**
   * Only a server's parser can say that a block is no code, so one is asked if a block may not be.
   */
  private Function<RegionNode, Optional<String>> reasonsToSkip(
      Text text, RegionNode root, String language) {
    Map<JsonNode, String> byRange = new HashMap<>();
    List<RegionNode> doubtful =
        root.descendants().stream()
            .filter(ExampleNotes::isExample)
            .filter(
                node ->
                    Sketches.couldBeSkipped(
                        Languages.profile(node.region().language()),
                        ExampleNotes.Code.of(node.region()).text()))
            .toList();
    if (!doubtful.isEmpty()) {
      Path folder = folderOf(file);
      try (EngineClient engine =
          new EngineClient(
              invocation(),
              List.of(FileWalker.repositoryOf(folder).orElse(folder)),
              Json.object(),
              this::tell)) {
        JsonNode params =
            Json.object(
                "textDocument",
                Json.object()
                    .put("uri", Uris.of(file.toAbsolutePath().normalize()))
                    .put("languageId", language)
                    .put("version", 1)
                    .put("text", text.content()));
        engine.send("textDocument/didOpen", params);
        EngineClient.await(engine.request(Diagnostics.WITH_COVERAGE, params))
            .path("blocks")
            .forEach(block -> byRange.put(block.path("range"), block.path("skipped").asText()));
      }
    }
    return node ->
        Optional.ofNullable(
                byRange.get(Range.of(node.hostSpan(), text, PositionEncoding.UTF_16).json()))
            .filter(reason -> !reason.isEmpty() && doubtful.contains(node));
  }

  private void printReadably(JsonNode report) {
    for (JsonNode region : report.path("regions")) {
      String nesting = "  ".repeat(region.path("depth").asInt() - 1);
      print(
          "%s:%s: %s%s, to %s%s"
              .formatted(
                  file,
                  place(region.at("/range/start")),
                  nesting,
                  region.path("language").asText(),
                  place(region.at("/range/end")),
                  region.has("skipped") ? ", skipped. " + region.path("skipped").asText() : ""));
    }
    int number = 1;
    for (JsonNode document : report.path("documents")) {
      print("\nVirtual document " + number++ + ", " + document.path("language").asText() + ":");
      document
          .path("text")
          .asText()
          .lines()
          .forEach(line -> print(("  | " + line).stripTrailing()));
    }
  }

  private static String place(JsonNode position) {
    return (position.path("line").asInt() + 1) + ":" + (position.path("character").asInt() + 1);
  }
}
