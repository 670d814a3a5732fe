/** Starts or connects to a child, and ends it together with the processes that it started. */
@NullMarked
package org.intarsia.child.process;

import org.jspecify.annotations.NullMarked;
