/** Writes files safely, and keeps those in Intarsia's home readable by later releases. */
@NullMarked
package org.intarsia.child.store;

import org.jspecify.annotations.NullMarked;
