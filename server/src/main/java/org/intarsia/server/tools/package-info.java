/** The built-in commands, which are the tools of the MCP server. */
@NullMarked
package org.intarsia.server.tools;

import org.jspecify.annotations.NullMarked;
