/**
 * Checks that a formatter's or a code action's edit keeps what the code means. Start at {@link
 * MeaningGuard}.
 */
@NullMarked
package org.intarsia.parsers.meaning;

import org.jspecify.annotations.NullMarked;
