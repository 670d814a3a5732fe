package org.intarsia.server.core.shadow;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What a shadow project knows of the user's. Any thread may ask, and the answers may read the disk.
 */
public interface OwnCode {
  /** Whether a file is the project's source, and not that of a dependency. */
  boolean holds(Path file);

  /** The statement that would import a name which a block uses and its page never imports. */
  Optional<String> importOf(String name);

  /** Whether an import's path is in the project's own name, and names nothing that it has. */
  default boolean lacks(String importPath) {
    return false;
  }

  /** Whether an import can give a type more methods. */
  default boolean hasTraits() {
    return false;
  }

  /** Whether what is declared in a file may take other arguments than the server can see. */
  default boolean mayHaveOverloads(Path file) {
    return false;
  }

  /** Whether what is declared in a file may have members that the server cannot see. */
  boolean mayHaveMore(Path file, String name);
}
