package org.intarsia.child.catalog;

import java.net.URI;
import java.util.List;
import java.util.Map;

/** How to get a language server or a tool. Several servers may share one recipe. */
public sealed interface Recipe {
  /** A recipe that Intarsia carries out. */
  sealed interface Automatic extends Recipe {
    /** The folder that it is installed in. */
    String name();

    /** Exactly what it installs. An install with other pins is outdated. */
    List<String> pinned();
  }

  /** The package managers that Intarsia drives. */
  enum Manager {
    NPM,
    PIP,
    CARGO,
    GO,
    CONDA
  }

  /**
   * Packages with their exact versions, as the manager spells them.
   *
   * @param otherwise an instruction for a user who lacks the manager, or nothing
   */
  record Packages(String name, Manager manager, List<String> pinned, String otherwise)
      implements Automatic {}

  /**
   * A release for this machine's platform.
   *
   * @param bin the folder of its programs, inside the archive
   */
  record Archive(String name, URI url, String sha256, String bin) implements Automatic {
    @Override
    public List<String> pinned() {
      return List.of("sha256:" + sha256);
    }
  }

  /** A program of the user's, which fills the empty folder that it is started in. */
  record OwnCommand(String name, List<String> command) implements Automatic {
    @Override
    public List<String> pinned() {
      return command;
    }
  }

  /** A package that the user installs, with its name in each system package manager. */
  record SystemPackage(Map<String, String> namesByManager) implements Recipe {}

  /** A server that the user installs by following this instruction. */
  record Manual(String instruction) implements Recipe {}
}
