package org.intarsia.server.core.adapters;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.files.node.NodePackages;

/** The npm packages that a server is pointed at. */
final class ServerPackages {
  private ServerPackages() {}

  /** The project's own copy, if the project is trusted. */
  static Optional<Path> own(ChildSpec childSpec, String name) {
    return childSpec.trusted() ? NodePackages.ofProject(childSpec.root(), name) : Optional.empty();
  }

  /** The package as it was installed along with a server. */
  static Optional<Path> beside(Launch launch, String name) {
    try {
      // The command may be `node` and a script.
      for (String word : launch.command()) {
        File file = new File(word);
        Optional<Path> found =
            file.isAbsolute() && file.isFile()
                ? NodePackages.from(file.toPath().toRealPath(), name)
                : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The folder of {@code tsserver.js}: a trusted project's own, else the server's. */
  static Optional<Path> typeScriptLibrary(ChildSpec childSpec, Launch launch) {
    return Stream.of(own(childSpec, "typescript"), beside(launch, "typescript"))
        .flatMap(Optional::stream)
        .map(folder -> folder.resolve("lib"))
        .filter(library -> Files.isRegularFile(library.resolve("tsserver.js")))
        .findFirst();
  }
}
