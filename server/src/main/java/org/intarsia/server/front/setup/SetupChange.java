package org.intarsia.server.front.setup;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * What one of an editor's files must hold.
 *
 * @param merge from the file's text, with LF, to the new text. From no text it makes the snippet
 *     that is shown, and from its own result the same again. It throws {@link UnmergeableException}
 *     rather than guess.
 */
public record SetupChange(Path file, UnaryOperator<String> merge) {}
