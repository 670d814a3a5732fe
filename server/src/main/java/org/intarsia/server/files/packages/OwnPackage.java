package org.intarsia.server.files.packages;

import java.nio.file.Path;

/** A package whose source is in the repository. Its docs are checked against that source. */
public sealed interface OwnPackage permits NpmPackage, PythonPackage {
  /** What an import calls it. */
  String name();

  /** The folder that holds its source, or its one file. */
  Path source();

  /** Whether a module, as an import spells it, is this package or a part of it. */
  boolean covers(String module);

  /**
   * Whether a module that it covers, and that a server did not find, is certain not to exist once
   * it is built.
   */
  boolean lacks(String module);
}
