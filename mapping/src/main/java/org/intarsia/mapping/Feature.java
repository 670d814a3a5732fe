package org.intarsia.mapping;

/** The uses that a stretch of mapped text may allow or forbid. */
public enum Feature {
  /** Problems found in it are shown. */
  DIAGNOSTICS,
  /** A cursor in it is served: hover, completion, signature help. */
  ASSISTANCE,
  /** Definitions, references and highlights may point into it. */
  NAVIGATION,
  /** It adds to what is listed for the whole file: symbols, folds, tokens, hints, colours. */
  STRUCTURE,
  /** Edits may change it. */
  EDITS,
  /** Formatters may change it. */
  FORMATTING;

  static final int ALL = (1 << values().length) - 1;

  // The bits never leave the process, so the order of the constants is free to change.
  @SuppressWarnings("EnumOrdinal")
  int bit() {
    return 1 << ordinal();
  }
}
