/** Finds the examples in the doc comments of programs. */
@NullMarked
package org.intarsia.parsers.doccomments;

import org.jspecify.annotations.NullMarked;
