package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.install.InstallException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description = "Installs language servers, at the versions that the catalog pins.")
final class InstallCommand extends Subcommand {
  @Parameters(
      paramLabel = "ID",
      description = "A server of `intarsia servers`, or a bundle: web, python, docs.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--for",
      paramLabel = "PATH",
      description = "Whatever is missing for the code in this file or folder.")
  private List<Path> paths = new ArrayList<>();

  private int exitCode = ExitCode.CLEAN;

  @Override
  public Integer call() throws IOException {
    if (names.isEmpty() && paths.isEmpty()) {
      throw new CommandFailure(
          "Say what to install, as in `intarsia install typescript` or `intarsia install --for .`");
    }
    if (!names.isEmpty()) {
      ServerSelection.of(names, configFor(HERE)).forEach(this::install);
    }
    for (Path path : paths) {
      installMissing(path, LanguageSurvey.of(path, configFor(folderOf(path))));
    }
    return exitCode;
  }

  private void installMissing(Path path, LanguageSurvey survey) {
    boolean trusted = survey.config().trusted();
    for (ServerSpec server : survey.servers()) {
      try {
        boolean wasMissing = installer().supply(server, survey.folder(), trusted, this::tell);
        print(server.id() + (wasMissing ? " is installed." : " is there already."));
      } catch (InstallException e) {
        fail(e);
      }
    }
    if (!survey.unserved().isEmpty()) {
      tell("No server is configured for " + String.join(", ", survey.unserved()) + ".");
    }
    if (survey.servers().isEmpty()) {
      print("There is nothing to install for " + path + ".");
    }
  }

  private void install(ServerSpec server) {
    try {
      installer().install(server, this::tell);
      print(server.id() + " is installed.");
    } catch (InstallException e) {
      fail(e);
    }
  }

  /** Reports a failure, and lets the other installs go on. */
  private void fail(InstallException e) {
    warn("intarsia: " + e.getMessage());
    exitCode = ExitCode.FAILED;
  }
}
