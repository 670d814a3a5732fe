/** JSON as slices of bytes, so that what needs no change is copied and never decoded. */
@NullMarked
package org.intarsia.child.json;

import org.jspecify.annotations.NullMarked;
