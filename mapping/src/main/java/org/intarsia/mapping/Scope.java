package org.intarsia.mapping;

/** Says which other regions a region sees the declarations of. */
public sealed interface Scope {
  /** Whatever is configured for the region's language. */
  Scope DEFAULT = new Default();

  /** None: the region is a document of its own. */
  Scope ISOLATED = new Isolated();

  /** The earlier regions of its language under the same parent. */
  Scope SHARED = new Shared();

  /** The statements and expressions of a page that is itself a module, as one of MDX is. */
  Scope MODULE = new Named("module");

  /** See {@link #DEFAULT}. */
  record Default() implements Scope {}

  /** See {@link #ISOLATED}. */
  record Isolated() implements Scope {}

  /** See {@link #SHARED}. */
  record Shared() implements Scope {}

  /** The earlier regions of its language under the same parent that have the same name. */
  record Named(String name) implements Scope {}
}
