package org.intarsia.mapping;

import java.util.function.UnaryOperator;

/**
 * Describes how a region's text is written in its parent, so that an edit can be written the same
 * way.
 *
 * @param wholeLines the first line has a prefix too, and the last one ends with a line break
 * @param lineEscape a further escape, for text that starts a line
 * @param delimiters the characters that can end the region early
 * @param lineBreak what is written for one, or nothing for the parent's own
 */
record Embedding(
    boolean wholeLines,
    String linePrefix,
    UnaryOperator<String> escape,
    UnaryOperator<String> lineEscape,
    String delimiters,
    String lineBreak) {}
