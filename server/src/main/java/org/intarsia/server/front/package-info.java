/** The entry points: the command line, MCP, sockets, scripts and editor set-up. */
@NullMarked
package org.intarsia.server.front;

import org.jspecify.annotations.NullMarked;
