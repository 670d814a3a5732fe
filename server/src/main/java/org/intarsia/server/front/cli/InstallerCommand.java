package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.install.InstallException;
import org.intarsia.child.install.Installer;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that change which language servers are installed. */
abstract class InstallerCommand extends Subcommand {
  int exitCode = ExitCode.CLEAN;

  @Command(
      name = "install",
      description = "Installs language servers, at the versions that the catalog pins.")
  static final class Install extends InstallerCommand {
    @Parameters(
        paramLabel = "ID",
        description = "A server of `intarsia servers`, or a bundle: web, python, docs.")
    private List<String> names = new ArrayList<>();

    @Option(
        names = "--for",
        paramLabel = "PATH",
        description = "Whatever is missing for the code in this file or folder.")
    private List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
      if (names.isEmpty() && paths.isEmpty()) {
        throw new CommandFailure(
            "Say what to install, as in `intarsia install typescript` or `intarsia install --for .`");
      }
      if (!names.isEmpty()) {
        named(names, configFor(HERE)).forEach(server -> install(server, " is installed."));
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
  }

  @Command(
      name = "update",
      description = "Brings installed language servers to the versions that are now pinned.")
  static final class Update extends InstallerCommand {
    @Parameters(
        paramLabel = "ID",
        description = "Servers or bundles (default: all that are installed).")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
      Config config = configFor(HERE);
      List<ServerSpec> installed =
          installedOf(names.isEmpty() ? config.allServers() : named(names, config));
      for (ServerSpec server : installed) {
        boolean isCurrent = installer().stateOf(server) == Installer.State.CURRENT;
        install(server, isCurrent ? " is up to date." : " is updated.");
      }
      if (installed.isEmpty()) {
        print(
            "Intarsia has installed %s. See `intarsia install --help`."
                .formatted(names.isEmpty() ? "no server" : "none of these"));
      }
      return exitCode;
    }
  }

  @Command(
      name = "uninstall",
      description = "Removes language servers that Intarsia has installed.")
  static final class Uninstall extends InstallerCommand {
    @Parameters(paramLabel = "ID", arity = "1..*", description = "Servers or bundles.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
      Config config = configFor(HERE);
      List<ServerSpec> chosen = named(names, config);
      List<ServerSpec> before = installedOf(config.allServers());
      for (ServerSpec server : chosen) {
        installer().uninstall(server);
        String outcome =
            before.contains(server) ? " is removed." : " was not installed by Intarsia.";
        print(server.id() + outcome);
      }
      List<ServerSpec> after = installedOf(config.allServers());
      for (ServerSpec server : before) {
        if (!after.contains(server) && !chosen.contains(server)) {
          print(server.id() + " came in the same package, and is removed too.");
        }
      }
      return ExitCode.CLEAN;
    }
  }

  /** Reports a failure, and lets the other installs go on. */
  final void install(ServerSpec server, String outcome) {
    try {
      installer().install(server, this::tell);
      print(server.id() + outcome);
    } catch (InstallException e) {
      fail(e);
    }
  }

  final void fail(InstallException e) {
    warn("intarsia: " + e.getMessage());
    exitCode = ExitCode.FAILED;
  }

  final List<ServerSpec> installedOf(List<ServerSpec> servers) throws IOException {
    List<ServerSpec> installed = new ArrayList<>();
    for (ServerSpec server : servers) {
      if (installer().stateOf(server) != Installer.State.ABSENT) {
        installed.add(server);
      }
    }
    return installed;
  }

  /** Each name is the id of a server or of a bundle. */
  static List<ServerSpec> named(List<String> names, Config config) {
    Map<String, ServerSpec> byId = new LinkedHashMap<>();
    config.allServers().forEach(server -> byId.put(server.id(), server));
    Map<String, List<String>> bundles = Catalog.builtIn().bundles();
    Set<ServerSpec> chosen = new LinkedHashSet<>();
    for (String typed : names) {
      String name = byId.containsKey(typed) ? typed : typed.toLowerCase(Locale.ROOT);
      if (byId.containsKey(name)) {
        chosen.add(byId.get(name));
      } else if (bundles.containsKey(name)) {
        bundles.get(name).forEach(id -> chosen.add(byId.get(id)));
      } else {
        List<String> choices =
            Stream.concat(byId.keySet().stream(), bundles.keySet().stream()).sorted().toList();
        String advice =
            serverOfLanguage(name, config)
                .map(server -> "That language's server is `" + server.id() + "`.")
                .orElseGet(() -> Spelling.advice(name, choices));
        throw new CommandFailure("There is no server or bundle `" + typed + "`. " + advice);
      }
    }
    return List.copyOf(chosen);
  }

  private static Optional<ServerSpec> serverOfLanguage(String label, Config config) {
    String language = config.languages().idOf(label);
    return config.servers().stream()
        .filter(server -> server.languages().contains(language))
        .findFirst();
  }
}
