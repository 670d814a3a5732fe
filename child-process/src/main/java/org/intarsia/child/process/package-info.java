/** Reaching a child: starting its process, and ending it with all that it has started. */
@NullMarked
package org.intarsia.child.process;

import org.jspecify.annotations.NullMarked;
