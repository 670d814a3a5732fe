package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.server.config.Configs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Writes an intarsia.toml for the code that a project holds.")
final class InitCommand extends Subcommand {
  private static final String HEAD =
      """
      # Intarsia works without this file. `intarsia schema` lists every key.
      # Commands, env and settings count only after `intarsia trust`.
      version = 1
      """;

  private static final String SERVER =
      """

      # [servers.%s]
      # enabled = true
      # ignore-diagnostics = []
      # settings = {}
      """;

  private static final String TAIL =
      """

      # Code that every block of a language sees first.
      # [languages.python]
      # prelude = "import numpy as np"
      """;

  @Parameters(paramLabel = "DIR", arity = "0..1", description = "The project (default: here).")
  private Path folder = HERE;

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new CommandFailure(folder + " is not a folder. Name the project's folder.");
    }
    Path file = folder.resolve(Configs.PROJECT_FILE);
    if (Files.exists(file)) {
      throw new CommandFailure(file + " exists already, and is left as it is.");
    }
    LanguageSurvey survey = LanguageSurvey.of(folder, configFor(folder));
    StringBuilder content = new StringBuilder(HEAD);
    for (ServerSpec server : survey.servers()) {
      if (Catalog.builtIn().ids().contains(server.id())) {
        content.append(SERVER.formatted(server.id()));
      }
    }
    Files.writeString(file, content.append(TAIL), StandardOpenOption.CREATE_NEW);
    print("Wrote " + file + ".");
    Discovery discovery = invocation().discovery();
    boolean trusted = survey.config().trusted();
    List<String> missing =
        survey.servers().stream()
            .filter(server -> server.remote() == null)
            .filter(server -> discovery.locate(server, survey.folder(), trusted).isEmpty())
            .map(ServerSpec::id)
            .toList();
    if (!missing.isEmpty()) {
      print(
          "Its code needs %s. Run `intarsia install --for .` there."
              .formatted(String.join(", ", missing)));
    }
    return ExitCode.CLEAN;
  }
}
