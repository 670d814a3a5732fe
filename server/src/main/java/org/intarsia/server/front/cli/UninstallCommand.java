package org.intarsia.server.front.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.install.Installer;
import org.intarsia.server.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "uninstall", description = "Removes language servers that Intarsia has installed.")
final class UninstallCommand extends Subcommand {
  @Parameters(paramLabel = "ID", arity = "1..*", description = "Servers or bundles.")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Config config = configFor(HERE);
    List<ServerSpec> chosen = ServerSelection.of(names, config);
    List<ServerSpec> before = installed(config);
    for (ServerSpec server : chosen) {
      installer().uninstall(server);
      print(
          server.id()
              + (before.contains(server) ? " is removed." : " was not installed by Intarsia."));
    }
    List<ServerSpec> after = installed(config);
    for (ServerSpec server : before) {
      if (!after.contains(server) && !chosen.contains(server)) {
        print(server.id() + " came in the same package, and is removed too.");
      }
    }
    return ExitCode.CLEAN;
  }

  private List<ServerSpec> installed(Config config) throws IOException {
    List<ServerSpec> installed = new ArrayList<>();
    for (ServerSpec server : config.allServers()) {
      if (installer().stateOf(server) != Installer.State.ABSENT) {
        installed.add(server);
      }
    }
    return installed;
  }
}
