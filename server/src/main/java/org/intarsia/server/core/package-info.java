/** The language server proper: it routes requests to children and maps their answers back. */
@NullMarked
package org.intarsia.server.core;

import org.jspecify.annotations.NullMarked;
