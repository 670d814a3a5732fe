/** Python: its tokens, and the lines that a notebook adds to it. */
@NullMarked
package org.intarsia.parsers.python;

import org.jspecify.annotations.NullMarked;
