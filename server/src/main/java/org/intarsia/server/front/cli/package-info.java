/** The command line: one class a command, and the entry point that starts the server. */
@NullMarked
package org.intarsia.server.front.cli;

import org.jspecify.annotations.NullMarked;
