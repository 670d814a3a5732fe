package org.intarsia.parsers.api;

import org.intarsia.mapping.Span;

/**
 * Code that is left out of a text's regions, so that {@code check} can say that it was skipped.
 *
 * @param language the id of the code's language
 * @param reason a sentence for the user
 */
public record Omission(Span span, String language, String reason) {}
