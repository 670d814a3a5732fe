package org.intarsia.parsers.language;

import org.intarsia.mapping.Span;

/**
 * A closed string, as its language's profile reads it.
 *
 * @param content what is between the quotes, or the lines of a here-document
 * @param closer the quote that ends it, or nothing for a here-document
 * @param interpolation what starts code inside it, up to the code's opening bracket; or nothing
 */
public record Literal(Span content, String closer, Escapes escapes, String interpolation) {
  /** How a quote is written inside it. */
  public enum Escapes {
    NONE,
    BACKSLASH,
    DOUBLING
  }
}
