/** Offers the commands to agents, as the tools of the Model Context Protocol. */
@NullMarked
package org.intarsia.server.mcp;

import org.jspecify.annotations.NullMarked;
