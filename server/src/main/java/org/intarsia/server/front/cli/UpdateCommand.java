package org.intarsia.server.front.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.install.InstallException;
import org.intarsia.child.install.Installer;
import org.intarsia.server.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    description = "Brings installed language servers to the versions that are now pinned.")
final class UpdateCommand extends Subcommand {
  @Parameters(
      paramLabel = "ID",
      description = "Servers or bundles (default: all that are installed).")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Config config = configFor(HERE);
    int exitCode = ExitCode.CLEAN;
    boolean anyInstalled = false;
    for (ServerSpec server :
        names.isEmpty() ? config.allServers() : ServerSelection.of(names, config)) {
      Installer.State state = installer().stateOf(server);
      if (state == Installer.State.ABSENT) {
        continue;
      }
      anyInstalled = true;
      try {
        installer().install(server, this::tell);
        print(
            server.id() + (state == Installer.State.CURRENT ? " is up to date." : " is updated."));
      } catch (InstallException e) {
        warn("intarsia: " + e.getMessage());
        exitCode = ExitCode.FAILED;
      }
    }
    if (!anyInstalled) {
      print(
          "Intarsia has installed %s. See `intarsia install --help`."
              .formatted(names.isEmpty() ? "no server" : "none of these"));
    }
    return exitCode;
  }
}
