package org.intarsia.child.discovery;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.store.InstallFolder;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a server's program: at the path that config gives, in a trusted project, on PATH, then
 * among the installed ones. Nothing is remembered, so a server is found as soon as it is installed.
 */
public final class Discovery {
  private static final Logger LOG = Logger.getLogger(Discovery.class.getName());
  private static final List<String> PROJECT_BINS =
      List.of("node_modules/.bin", ".venv/bin", ".venv/Scripts");

  private final Path home;
  private final Map<String, String> env;

  public Discovery(Path intarsiaHome, Map<String, String> env) {
    this.home = intarsiaHome;
    this.env = Map.copyOf(env);
  }

  public Optional<Launch> locate(ServerSpec server, Path root, boolean trusted) {
    SearchPath path = searchPath(server, root, trusted);
    return program(server, path, root, trusted)
        .map(
            program -> {
              List<String> command = new ArrayList<>(server.command());
              command.set(0, program.toString());
              Map<String, String> added = new HashMap<>(server.env());
              added.remove(SearchPath.keyOf(added, "PATH"));
              added.put(SearchPath.keyOf(env, "PATH"), path.value());
              return new Launch(List.copyOf(command), Map.copyOf(added));
            });
  }

  public boolean isInstalledByIntarsia(Launch launch) {
    return Path.of(launch.command().get(0)).startsWith(home.toAbsolutePath());
  }

  /** The tools that the server needs for some of its features, and would not find. */
  public List<String> missingTools(ServerSpec server, Path root, boolean trusted) {
    SearchPath path = searchPath(server, root, trusted);
    return Catalog.builtIn().toolsOf(server.id()).stream()
        .filter(tool -> path.find(tool).isEmpty())
        .toList();
  }

  /** The nearest project folder that ships one of these servers, which trust would put to use. */
  public Optional<Path> folderThatShips(List<ServerSpec> servers, Path root) {
    SearchPath path = SearchPath.of(env);
    List<String> programs =
        servers.stream().map(Discovery::programOf).filter(Discovery::isBareName).toList();
    return projectFolders(root)
        .filter(
            folder -> {
              SearchPath bins = path.in(binsOf(folder).toList());
              return programs.stream().anyMatch(program -> bins.find(program).isPresent());
            })
        .findFirst();
  }

  /** One sentence that tells the user how to get a server that was not found. */
  public String howToGet(ServerSpec server) {
    Recipe recipe = server.recipe();
    if (recipe instanceof Recipe.Automatic) {
      return "Run `intarsia install " + server.id() + "`.";
    } else if (recipe instanceof Recipe.SystemPackage system) {
      return SystemPackageManager.advice(system, SearchPath.of(env));
    } else if (recipe instanceof Recipe.Manual manual) {
      return manual.instruction();
    } else if (server.remote() != null) {
      return "Start it at the address of `servers." + server.id() + ".url` in the config.";
    }
    return "Install `%s`, or correct `servers.%s.command` in the config."
        .formatted(programOf(server), server.id());
  }

  private Optional<Path> program(ServerSpec server, SearchPath path, Path root, boolean trusted) {
    String program = programOf(server);
    if (isBareName(program)) {
      List<Path> installed = installedBin(server.recipe()).stream().toList();
      return path.findAll(program)
          .filter(file -> !RustupProxy.isWithoutTool(file, path, env))
          .filter(file -> !BareR.isWithoutServer(file, server, env))
          .findFirst()
          .or(() -> path.in(installed).find(program));
    }
    return SearchPath.parse(program)
        .filter(file -> trusted || file.isAbsolute())
        .flatMap(file -> path.runnable(root.toAbsolutePath().resolve(file)));
  }

  /** Where the server's program is looked for, and where the server looks for its own tools. */
  private SearchPath searchPath(ServerSpec server, Path root, boolean trusted) {
    List<Path> folders = new ArrayList<>();
    Map<String, String> withPath =
        server.env().containsKey(SearchPath.keyOf(server.env(), "PATH")) ? server.env() : env;
    if (trusted) {
      projectFolders(root).flatMap(Discovery::binsOf).forEach(folders::add);
      SearchPath.entries(withPath).map(root.toAbsolutePath()::resolve).forEach(folders::add);
    } else {
      folders.addAll(SearchPath.of(withPath).folders());
    }
    for (String tool : Catalog.builtIn().toolsOf(server.id())) {
      installedBin(Catalog.builtIn().recipeOfTool(tool)).ifPresent(folders::add);
    }
    return SearchPath.of(env).in(folders);
  }

  private Optional<Path> installedBin(@Nullable Recipe recipe) {
    if (!(recipe instanceof Recipe.Automatic automatic)) {
      return Optional.empty();
    }
    try {
      return new InstallFolder(home, automatic.name()).current().map(InstallFolder.Installed::bin);
    } catch (IOException e) {
      LOG.warning(e.getMessage());
      return Optional.empty();
    }
  }

  private static Stream<Path> projectFolders(Path root) {
    return Ancestors.unshared(root.toAbsolutePath().normalize());
  }

  private static Stream<Path> binsOf(Path folder) {
    return PROJECT_BINS.stream().map(folder::resolve).filter(Files::isDirectory);
  }

  private static String programOf(ServerSpec server) {
    return server.command().isEmpty() ? "" : server.command().get(0);
  }

  private static boolean isBareName(String program) {
    return program.indexOf('/') < 0 && program.indexOf(File.separatorChar) < 0;
  }
}
