package org.intarsia.server.adapters;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.children.Posting;

/** Finds npm packages the way that Node does. */
final class NodePackages {
  private NodePackages() {}

  /** The package as a file in this folder would get it. */
  static Optional<Path> from(Path folder, String name) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .map(each -> each.resolve("node_modules").resolve(name))
        .filter(Files::isDirectory)
        .findFirst();
  }

  /** The package as it was installed along with a server. */
  static Optional<Path> beside(Launch launch, String name) {
    try {
      // The command may be `node` and a script.
      for (String word : launch.command()) {
        File file = new File(word);
        Optional<Path> found =
            file.isAbsolute() && file.isFile()
                ? from(file.toPath().toRealPath(), name)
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
  static Optional<Path> typeScriptLibrary(Posting posting, Launch launch) {
    Optional<Path> own = posting.trusted() ? from(posting.root(), "typescript") : Optional.empty();
    return Stream.of(own, beside(launch, "typescript"))
        .flatMap(Optional::stream)
        .map(folder -> folder.resolve("lib"))
        .filter(library -> Files.isRegularFile(library.resolve("tsserver.js")))
        .findFirst();
  }
}
