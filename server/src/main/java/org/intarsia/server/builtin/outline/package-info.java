/** The outline, folds and selection ranges of a host, which need no language server. */
@NullMarked
package org.intarsia.server.builtin.outline;

import org.jspecify.annotations.NullMarked;
