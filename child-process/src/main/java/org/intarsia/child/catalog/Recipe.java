package org.intarsia.child.catalog;

import java.util.List;

/** How to get a language server or a tool. Several servers may share one recipe. */
public sealed interface Recipe {
  /** The package managers that Intarsia drives. */
  enum Manager {
    NPM,
    PIP
  }

  /**
   * Intarsia installs it.
   *
   * @param name the folder that it is installed in
   * @param pinned the packages with their exact versions, as the manager spells them
   */
  record Packages(String name, Manager manager, List<String> pinned) implements Recipe {}

  /** The user installs it, with this command. */
  record Manual(String command) implements Recipe {}
}
