/**
 * Turns what a child says about its documents into what the editor may hear about its own. One
 * remapper walks the bytes by the shape of the answer.
 */
@NullMarked
package org.intarsia.server.core.remap;

import org.jspecify.annotations.NullMarked;
