/**
 * Utility strings of {@code @hua-labs/dot}. Every answer comes from the real engine, in a Node
 * process.
 */
@NullMarked
package org.intarsia.server.builtin.dot;

import org.jspecify.annotations.NullMarked;
