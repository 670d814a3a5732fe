/** Reads the tags of template engines, and hides them from the servers of the code around them. */
@NullMarked
package org.intarsia.parsers.tags;

import org.jspecify.annotations.NullMarked;
