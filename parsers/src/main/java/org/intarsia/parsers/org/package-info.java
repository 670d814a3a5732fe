/** Org, and the header arguments of its source blocks. */
@NullMarked
package org.intarsia.parsers.org;

import org.jspecify.annotations.NullMarked;
