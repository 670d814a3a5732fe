/**
 * The code for servers whose catalog file is not enough. That file names its adapter; nothing else
 * in the server knows one child from another.
 */
@NullMarked
package org.intarsia.server.core.adapters;

import org.jspecify.annotations.NullMarked;
