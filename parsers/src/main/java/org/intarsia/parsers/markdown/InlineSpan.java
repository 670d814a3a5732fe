package org.intarsia.parsers.markdown;

import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile.Trait;

/**
 * A stretch of a Markdown paragraph that is not prose, such as math or inline code.
 *
 * @param whole with its delimiters
 * @param tag of a verbatim element, in lower case; or the label of inline code
 */
record InlineSpan(Kind kind, Span whole, Span content, String tag) {
  /** What a span holds. */
  enum Kind {
    MATH,
    /** Inline math that is still being typed, and may turn out to be none. */
    OPEN_MATH,
    VERBATIM,
    /** An expression that is run when the page is built. */
    INLINE_CODE,
    /** Code, or a character that Markdown would escape for Svelte. */
    TEXT
  }

  boolean isMath() {
    return kind == Kind.MATH || kind == Kind.OPEN_MATH;
  }

  /**
   * Inline code is served so that its names count as uses. It is a list of one, which MDX's spread
   * fits into as well.
   */
  Region code(String text, String language, String linePrefix, Scope scope) {
    boolean isRound = Languages.profile(language).has(Trait.NO_LIST_LITERAL);
    return new Excerpt(text, content.start(), content.end())
        .asInline(language, linePrefix)
        .wrappedIn(isRound ? "(" : "[", isRound ? "\n)" : "\n]")
        .role(Region.INLINE)
        .scope(scope)
        .delimitedBy("`{}<>\n")
        .without(Feature.DIAGNOSTICS)
        .without(Feature.STRUCTURE)
        .without(Feature.FORMATTING)
        .build();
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
