/** A host's own structure, answered in process. */
@NullMarked
package org.intarsia.server.outline;

import org.jspecify.annotations.NullMarked;
