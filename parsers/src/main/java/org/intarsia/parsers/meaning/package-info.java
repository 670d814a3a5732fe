/** The proof that an edit keeps what code means. Start at {@link MeaningGuard}. */
@NullMarked
package org.intarsia.parsers.meaning;

import org.jspecify.annotations.NullMarked;
