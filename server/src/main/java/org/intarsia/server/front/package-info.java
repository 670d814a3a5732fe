/** The ways in from outside: the command line, MCP, sockets, scripts and set-up. */
@NullMarked
package org.intarsia.server.front;

import org.jspecify.annotations.NullMarked;
