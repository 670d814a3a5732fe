package org.intarsia.server.children;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.server.config.Configs;
import org.intarsia.server.documents.Folders;
import org.intarsia.server.files.TextFile;

/** Finds the project that a file belongs to, for one server. */
public final class Roots {
  private final Folders folders;

  Roots(Folders folders) {
    this.folders = folders;
  }

  /**
   * The nearest folder with one of the server's markers or with a config of its own, else the
   * workspace folder, else the file's own.
   */
  Path of(Path folder, ServerSpec spec) {
    Optional<Path> workspace = folders.around(folder);
    return upFrom(folder)
        .takeWhile(each -> workspace.map(each::startsWith).orElse(isPrivate(each, folder)))
        .filter(
            each ->
                Stream.concat(spec.rootMarkers().stream(), Stream.of(Configs.PROJECT_FILE))
                    .anyMatch(marker -> Files.exists(each.resolve(marker))))
        .findFirst()
        .orElse(workspace.orElse(folder));
  }

  /** Whether a project at or above a folder has an npm package, or says that it needs it. */
  public static boolean usesPackage(Path folder, String name) {
    return upFrom(folder)
        .anyMatch(
            each ->
                Files.exists(each.resolve("node_modules").resolve(name))
                    || declares(each.resolve("package.json"), name));
  }

  private static boolean declares(Path manifest, String name) {
    try {
      return Files.isRegularFile(manifest)
          && TextFile.read(manifest).text().contains("\"" + name + "\"");
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isPrivate(Path candidate, Path start) {
    return candidate.equals(start) || !Discovery.isOpenToAll(candidate);
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent);
  }
}
