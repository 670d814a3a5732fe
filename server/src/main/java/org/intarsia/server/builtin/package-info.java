/** The language handlers that Intarsia ships. They use the same API as a handler jar. */
@NullMarked
package org.intarsia.server.builtin;

import org.jspecify.annotations.NullMarked;
