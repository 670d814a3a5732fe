/** Keeps passwords and tokens out of logs and messages. */
@NullMarked
package org.intarsia.child.secrets;

import org.jspecify.annotations.NullMarked;
