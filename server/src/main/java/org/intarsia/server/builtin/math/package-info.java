/**
 * Completion, hover and diagnostics for TeX math. The lists of commands are made from the backends'
 * own packages by {@code tools/math}.
 */
@NullMarked
package org.intarsia.server.builtin.math;

import org.jspecify.annotations.NullMarked;
