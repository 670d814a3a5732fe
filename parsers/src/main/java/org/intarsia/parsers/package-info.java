/** Turns a file into its tree of regions, by asking the handlers of each language in turn. */
@NullMarked
package org.intarsia.parsers;

import org.jspecify.annotations.NullMarked;
