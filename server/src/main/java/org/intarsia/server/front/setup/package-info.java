/** {@code intarsia setup}: what each editor needs, and how that is merged into the user's files. */
@NullMarked
package org.intarsia.server.front.setup;

import org.jspecify.annotations.NullMarked;
