/** Serves editors on sockets and WebSockets, with one session for each connection. */
@NullMarked
package org.intarsia.server.front.network;

import org.jspecify.annotations.NullMarked;
