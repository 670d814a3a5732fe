/** Starts each language server to see whether it works, and names the fix if it does not. */
@NullMarked
package org.intarsia.server.front.doctor;

import org.jspecify.annotations.NullMarked;
