package org.intarsia.parsers.html;

/** The kinds of markup that the HTML host reads. Each is named as its language id. */
enum Dialect {
  HTML,
  XML,
  SVELTE,
  VUE,
  ASTRO;

  boolean isComponent() {
    return this != HTML && this != XML;
  }

  /** Whether braces hold JavaScript, in which an angle bracket is no tag. */
  boolean hasExpressions() {
    return this == SVELTE || this == ASTRO;
  }
}
