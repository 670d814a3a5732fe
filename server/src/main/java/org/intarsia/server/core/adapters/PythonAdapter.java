package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.files.packages.PythonPackage;
import org.intarsia.server.files.packages.Repository;

/** Points Pyright at the source of the project's own packages, and at its virtual environment. */
final class PythonAdapter implements Adapter {
  private final ObjectNode settings = Json.object();

  PythonAdapter(ChildSpec childSpec) {
    Repository.around(childSpec.root()).packages(PythonPackage.class).stream()
        .map(PythonPackage::searchPath)
        .distinct()
        .filter(folder -> !folder.equals(childSpec.root()))
        .forEach(this::addPath);
    Ancestors.unshared(childSpec.root())
        .flatMap(folder -> Stream.of(".venv", "venv", "env").map(folder::resolve))
        .filter(folder -> Files.isRegularFile(folder.resolve("pyvenv.cfg")))
        .findFirst()
        .ifPresent(environment -> use(environment, childSpec));
  }

  /** Pyright runs the interpreter that it is given. Without trust it gets the packages only. */
  private void use(Path environment, ChildSpec childSpec) {

    Optional<Path> interpreter =
        Stream.of("bin/python", "Scripts/python.exe")
            .map(environment::resolve)
            .filter(Files::isExecutable)
            .findFirst();
    if (childSpec.trusted() && interpreter.isPresent()) {
      settings.withObjectProperty("python").put("pythonPath", interpreter.get().toString());
    } else {
      packageFolders(environment).forEach(this::addPath);
    }
  }

  private void addPath(Path folder) {
    settings.withObject("/python/analysis").withArrayProperty("extraPaths").add(folder.toString());
  }

  private static List<Path> packageFolders(Path environment) {
    List<Path> libraries = new ArrayList<>(List.of(environment.resolve("Lib")));
    File[] versions = environment.resolve("lib").toFile().listFiles();
    Arrays.stream(versions == null ? new File[0] : versions)
        .map(File::toPath)
        .forEach(libraries::add);
    return libraries.stream()
        .map(library -> library.resolve("site-packages"))
        .filter(Files::isDirectory)
        .toList();
  }

  @Override
  public boolean asksForSettings() {
    return true;
  }

  @Override
  public JsonNode settings() {
    return settings;
  }
}
