/**
 * Handles what children send of their own accord. Intarsia passes on what the editor can do and
 * does the rest itself, so no child ever waits for an editor that does not answer.
 */
@NullMarked
package org.intarsia.server.core.relay;

import org.jspecify.annotations.NullMarked;
