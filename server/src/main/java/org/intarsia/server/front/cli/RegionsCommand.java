package org.intarsia.server.front.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.server.config.Config;
import org.intarsia.server.core.documents.RegionReport;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "regions",
    description = "Shows a file's regions and virtual documents. Starts no language server.")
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
    if (json) {
      print(RegionReport.json(text, root, documents));
    } else if (root.children().isEmpty()) {
      print(file + ": " + language + " with no embedded code");
    } else {
      // A person counts columns in characters.
      printReadably(RegionReport.json(text, root, documents, PositionEncoding.UTF_32));
    }
    return ExitCode.CLEAN;
  }

  private void printReadably(JsonNode report) {
    for (JsonNode region : report.path("regions")) {
      String nesting = "  ".repeat(region.path("depth").asInt() - 1);
      print(
          "%s:%s: %s%s, to %s"
              .formatted(
                  file,
                  place(region.at("/range/start")),
                  nesting,
                  region.path("language").asText(),
                  place(region.at("/range/end"))));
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
