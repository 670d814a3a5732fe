package org.intarsia.child.install;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;

/**
 * Installs into an empty folder with a package manager. The manager gets the user's environment,
 * and so the user's registry settings. It runs in that folder, so no project's settings reach it.
 */
final class PackageInstaller {
  private static final Pattern EXACT_NPM_VERSION = Pattern.compile("(.+)@(\\d+\\.\\d+\\.\\d+)");
  private static final List<String> NPM_INSTALL =
      List.of(
          "install",
          "--prefix=.",
          "--global=false",
          "--bin-links",
          "--ignore-scripts",
          "--save-exact",
          "--no-audit",
          "--no-fund",
          "--no-update-notifier",
          "--");
  private static final List<String> PIP_INSTALL =
      List.of(
          "-m", "pip", "install", "--no-user", "--no-input", "--disable-pip-version-check", "--");

  private final Path folder;
  private final SearchPath path;
  private final Map<String, String> env;
  private final Consumer<String> progress;
  private String otherwise = "";

  PackageInstaller(Path folder, Map<String, String> env, Consumer<String> progress) {
    this.folder = folder;
    this.path = SearchPath.of(env);
    this.env = path.setIn(env);
    this.progress = progress;
  }

  /** Returns the folder of the programs. */
  Path install(Recipe.Automatic recipe) throws InstallException, IOException {
    List<String> pinned = recipe.pinned();
    if (!(recipe instanceof Recipe.Packages packages)) {
      progress.accept("Running " + String.join(" ", pinned));
      return ownCommand(pinned);
    }
    otherwise = packages.otherwise();
    progress.accept("Installing " + String.join(", ", pinned));
    return switch (packages.manager()) {
      case NPM -> npm(pinned);
      case PIP -> pip(pinned);
      case CARGO -> cargo(pinned);
      case GO -> go(pinned);
      case CONDA -> conda(pinned);
    };
  }

  private Path npm(List<String> pinned) throws InstallException, IOException {
    Path npm = require("npm, which comes with Node.js 20 or later", "npm");
    // Without this file npm looks for a project in the folders above.
    Files.writeString(folder.resolve("package.json"), manifest(pinned));
    run(npm, NPM_INSTALL, pinned);
    return folder.resolve("node_modules").resolve(".bin");
  }

  /** A version that the recipe pins also holds where another package depends on that one. */
  private static String manifest(List<String> pinned) {
    ObjectNode manifest = Json.object().put("private", true);
    for (String each : pinned) {
      Matcher exact = EXACT_NPM_VERSION.matcher(each);
      if (exact.matches()) {
        manifest.withObjectProperty("dependencies").put(exact.group(1), exact.group(2));
        manifest.withObjectProperty("overrides").put(exact.group(1), "$" + exact.group(1));
      }
    }
    return RawJson.of(manifest).toString();
  }

  private Path pip(List<String> pinned) throws InstallException, IOException {
    Path python = require("Python 3", "python3", "python", "py");
    run(python, List.of("-m", "venv"), List.of(folder.toString()));
    Path bin = folder.resolve(Files.isDirectory(folder.resolve("Scripts")) ? "Scripts" : "bin");
    run(bin.resolve("python"), PIP_INSTALL, pinned);
    return bin;
  }

  private Path cargo(List<String> pinned) throws InstallException, IOException {
    Path cargo = require("cargo, which comes with Rust", "cargo");
    // A crate often asks for the newest Rust, and builds with an older one.
    run(
        cargo,
        List.of("install", "--locked", "--ignore-rust-version", "--root", folder.toString(), "--"),
        pinned);
    return folder.resolve("bin");
  }

  private Path go(List<String> pinned) throws InstallException, IOException {
    Path go = require("Go", "go");
    Path bin = folder.resolve("bin");
    env.put("GOBIN", bin.toString());
    // One call can take the packages of only one module.
    for (String each : pinned) {
      run(go, List.of("install", "--"), List.of(each));
    }
    return bin;
  }

  private Path conda(List<String> pinned) throws InstallException, IOException {
    Path conda = require("micromamba, mamba or conda", "micromamba", "mamba", "conda");
    Path prefix = folder.resolve("env");
    run(
        conda,
        List.of(
            "create",
            "--yes",
            "--override-channels",
            "--channel=conda-forge",
            "--prefix=" + prefix),
        pinned);
    return Stream.of("Scripts", "Library/bin")
        .map(prefix::resolve)
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(prefix.resolve("bin"));
  }

  private Path ownCommand(List<String> command) throws InstallException, IOException {
    env.put("INTARSIA_INSTALL_DIR", folder.toString());
    run(require(command.get(0), command.get(0)), command.subList(1, command.size()), List.of());
    return Files.isDirectory(folder.resolve("bin")) ? folder.resolve("bin") : folder;
  }

  private Path require(String what, String... names) throws InstallException {
    return Arrays.stream(names)
        .flatMap(name -> path.find(name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InstallException(
                    ("that needs " + what + ". Put it on PATH and try again. " + otherwise)
                        .strip()));
  }

  private void run(Path program, List<String> options, List<String> operands)
      throws InstallException, IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(options);
    command.addAll(operands);
    new InstallerProcess(command, folder, env).run(progress);
  }
}
