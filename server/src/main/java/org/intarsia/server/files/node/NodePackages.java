package org.intarsia.server.files.node;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.server.files.TextFile;

/** Finds npm packages the way that Node does. */
public final class NodePackages {
  private NodePackages() {}

  /** The package as a file in this folder would get it. */
  public static Optional<Path> from(Path folder, String name) {
    return firstIn(Ancestors.of(folder), name);
  }

  /** The same, unless any user could have put it there. Trust in a project covers only this one. */
  public static Optional<Path> ofProject(Path folder, String name) {
    return firstIn(Ancestors.unshared(folder), name);
  }

  /** Whether a project at or above a folder has the package, or says that it needs it. */
  public static boolean isUsed(Path folder, String name) {
    return from(folder, name).isPresent() || isDeclared(folder, name);
  }

  /** Whether a {@code package.json} at or above a folder names the package. */
  public static boolean isDeclared(Path folder, String name) {
    return Ancestors.of(folder)
        .map(each -> TextFile.textOrNothing(each.resolve("package.json")))
        .anyMatch(manifest -> manifest.contains('"' + name + '"'));
  }

  private static Optional<Path> firstIn(Stream<Path> folders, String name) {
    return folders
        .map(each -> each.resolve("node_modules").resolve(name))
        .filter(Files::isDirectory)
        .findFirst();
  }
}
