package org.intarsia.parsers.tags;

import org.intarsia.mapping.Span;

/** One tag of a template engine. */
record Tag(Span span, Kind kind) {
  /** What it does to the text around it. */
  enum Kind {
    /** The engine writes something in its place. */
    VALUE,
    SILENT,
    /** It starts a condition or a loop. */
    OPEN,
    /** It starts another branch of that. */
    ELSE,
    CLOSE
  }
}
