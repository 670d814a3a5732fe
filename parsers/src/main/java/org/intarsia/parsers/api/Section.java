package org.intarsia.parsers.api;

import org.intarsia.mapping.Span;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a host's own structure. Sections nest by their spans and are listed in source order,
 * an outer one first.
 *
 * @param span all of it, without a final line break
 * @param heading what the outline shows for it; a section without one only folds and selects
 */
public record Section(Span span, @Nullable Heading heading) {
  /** A name, and where it stands in the text. */
  public record Heading(String name, Span span) {}
}
