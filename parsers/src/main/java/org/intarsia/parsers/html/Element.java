package org.intarsia.parsers.html;

import java.util.Locale;
import java.util.Map;
import org.intarsia.mapping.Span;
import org.jspecify.annotations.Nullable;

/**
 * An element of markup, as its start tag describes it.
 *
 * @param name in lower case, but for a component's
 * @param attributes by name in lower case, in source order
 * @param content the text of an element that holds no tags, such as a script
 * @param isForeign whether it is in SVG or MathML, where XML's escapes apply to all text
 * @param isNested whether it is inside a component's template or head
 */
record Element(
    String name,
    Map<String, Attribute> attributes,
    @Nullable Span content,
    boolean isForeign,
    boolean isNested) {
  /**
   * The value of an attribute.
   *
   * @param span without its quotes
   * @param quote the quote mark, or empty
   */
  record Attribute(Span span, String quote) {}

  /** The value of an attribute in lower case, or empty. */
  String keyword(String attribute, String text) {
    Attribute found = attributes.get(attribute);
    return found == null ? "" : found.span.in(text).strip().toLowerCase(Locale.ROOT);
  }
}
