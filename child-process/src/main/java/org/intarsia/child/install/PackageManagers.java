package org.intarsia.child.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.discovery.SearchPath;

/**
 * Runs npm and pip. They get the user's environment, and so the user's registry settings. They run
 * in the folder that they fill, so no project's settings or modules reach them.
 */
final class PackageManagers {
  private static final Logger LOG = Logger.getLogger(PackageManagers.class.getName());
  private static final Duration TIME_LIMIT = Duration.ofMinutes(15);
  private static final int QUOTED_LINES = 12;

  private final SearchPath path;
  private final Map<String, String> env;

  PackageManagers(Map<String, String> env) {
    this.path = SearchPath.of(env);
    this.env = path.setIn(env);
  }

  /** Fills an empty folder with a recipe's packages, and returns the folder of their programs. */
  Path install(Recipe.Packages recipe, Path folder) throws InstallException, IOException {
    return switch (recipe.manager()) {
      case NPM -> npm(recipe, folder);
      case PIP -> pip(recipe, folder);
    };
  }

  private Path npm(Recipe.Packages recipe, Path folder) throws InstallException, IOException {
    Path npm = require(recipe, "npm, which comes with Node.js 20 or later", "npm");
    // Without this file npm looks for a project in the folders above.
    Files.writeString(folder.resolve("package.json"), "{ \"private\": true }\n");
    List<String> command =
        new ArrayList<>(
            List.of(
                npm.toString(),
                "install",
                "--prefix",
                folder.toString(),
                "--global=false",
                "--bin-links",
                "--ignore-scripts",
                "--save-exact",
                "--no-audit",
                "--no-fund",
                "--no-update-notifier"));
    command.addAll(recipe.pinned());
    run(recipe, "npm", command, folder);
    return folder.resolve("node_modules").resolve(".bin");
  }

  private Path pip(Recipe.Packages recipe, Path folder) throws InstallException, IOException {
    Path python = require(recipe, "Python 3", "python3", "python", "py");
    run(
        recipe,
        "python -m venv",
        List.of(python.toString(), "-m", "venv", folder.toString()),
        folder);
    Path bin = folder.resolve(Files.isDirectory(folder.resolve("Scripts")) ? "Scripts" : "bin");
    List<String> command =
        new ArrayList<>(
            List.of(
                bin.resolve("python").toString(),
                "-m",
                "pip",
                "install",
                "--no-user",
                "--no-input",
                "--disable-pip-version-check"));
    command.addAll(recipe.pinned());
    run(recipe, "pip", command, folder);
    return bin;
  }

  private Path require(Recipe.Packages recipe, String what, String... names)
      throws InstallException {
    return Arrays.stream(names)
        .flatMap(name -> path.find(name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InstallException(
                    "Installing %s needs %s. Put it on PATH and try again."
                        .formatted(recipe.name(), what)));
  }

  private void run(Recipe.Packages recipe, String step, List<String> command, Path folder)
      throws InstallException, IOException {
    LOG.fine(() -> "Running " + command);
    Path log = folder.resolve("install.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(env);
    Process process = builder.start();
    Thread onExit = new Thread(() -> stop(process));
    Runtime.getRuntime().addShutdownHook(onExit);
    String failure = "Could not install " + recipe.name() + ": " + step;
    try {
      process.getOutputStream().close();
      if (!process.waitFor(TIME_LIMIT.toMinutes(), TimeUnit.MINUTES)) {
        throw new InstallException(
            failure + " did not finish in " + TIME_LIMIT.toMinutes() + " minutes." + tail(log));
      }
      if (process.exitValue() != 0) {
        throw new InstallException(
            failure + " ended with exit code " + process.exitValue() + "." + tail(log));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InstallException(failure + " was interrupted.", e);
    } finally {
      stop(process);
      forget(onExit);
    }
  }

  private static void stop(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  private static void forget(Thread shutdownHook) {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      LOG.log(Level.FINE, "Already shutting down", e);
    }
  }

  /** The last lines of output, without the passwords that registry addresses may hold. */
  private static String tail(Path log) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), UTF_8).lines().filter(line -> !line.isBlank()).toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - QUOTED_LINES))
        .map(line -> "\n  " + line.replaceAll("://[^/@\\s]+@", "://***@"))
        .collect(Collectors.joining());
  }
}
