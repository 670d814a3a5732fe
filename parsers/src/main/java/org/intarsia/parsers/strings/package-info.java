/** The strings of Python and Java that a comment gives a language. */
@NullMarked
package org.intarsia.parsers.strings;

import org.jspecify.annotations.NullMarked;
