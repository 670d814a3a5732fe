/** The files under Intarsia's home folder, which later releases must still open. */
@NullMarked
package org.intarsia.child.store;

import org.jspecify.annotations.NullMarked;
