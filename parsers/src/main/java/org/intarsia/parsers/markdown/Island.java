package org.intarsia.parsers.markdown;

import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;

/**
 * A stretch of prose that is not read as prose.
 *
 * @param whole with its delimiters
 * @param tag of a verbatim element, in lower case
 */
record Island(Kind kind, Span whole, Span content, String tag) {
  /** What an island is. */
  enum Kind {
    MATH,
    /** Inline math that is still being typed, and may turn out to be none. */
    OPEN_MATH,
    VERBATIM,
    /** Code, or a character that Markdown would escape for Svelte. */
    TEXT
  }

  boolean isMath() {
    return kind == Kind.MATH || kind == Kind.OPEN_MATH;
  }

  /** {@code linePrefix} is what the containers around it put before each line. */
  Region formula(String text, String linePrefix) {
    Excerpt excerpt = new Excerpt(text, content.start(), content.end());
    Region.Builder region =
        linePrefix.isEmpty() && excerpt.isBlock()
            ? excerpt.asBlockOrInline("math")
            : excerpt.asInline("math", linePrefix);
    region.without(Feature.FORMATTING);
    return (kind == Kind.OPEN_MATH ? region.without(Feature.DIAGNOSTICS) : region).build();
  }
}
