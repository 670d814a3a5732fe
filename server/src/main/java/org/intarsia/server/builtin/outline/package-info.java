/** A host's own structure, answered in process. */
@NullMarked
package org.intarsia.server.builtin.outline;

import org.jspecify.annotations.NullMarked;
