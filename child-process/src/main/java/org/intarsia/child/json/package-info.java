/**
 * JSON as bytes. A value is a slice of the message that it came in, so what needs no change is
 * copied and never decoded.
 */
@NullMarked
package org.intarsia.child.json;

import org.jspecify.annotations.NullMarked;
