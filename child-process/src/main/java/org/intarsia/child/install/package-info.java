/** Fetches the pinned language servers of the catalog with the user's own npm and pip. */
@NullMarked
package org.intarsia.child.install;

import org.jspecify.annotations.NullMarked;
