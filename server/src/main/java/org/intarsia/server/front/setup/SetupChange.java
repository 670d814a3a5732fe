package org.intarsia.server.front.setup;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * A change to one of an editor's settings files.
 *
 * @param merge maps the file's text, with LF, to the new text. It is idempotent, and for an empty
 *     text gives the snippet to show. It throws {@link UnmergeableException} rather than guess.
 */
public record SetupChange(Path file, UnaryOperator<String> merge) {}
