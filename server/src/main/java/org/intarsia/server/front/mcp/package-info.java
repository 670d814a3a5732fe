/** Offers the commands to agents, as the tools of the Model Context Protocol. */
@NullMarked
package org.intarsia.server.front.mcp;

import org.jspecify.annotations.NullMarked;
