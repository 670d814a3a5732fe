/** One editor's session, from `initialize` to `exit`, and the wiring of all that it needs. */
@NullMarked
package org.intarsia.server.session;

import org.jspecify.annotations.NullMarked;
