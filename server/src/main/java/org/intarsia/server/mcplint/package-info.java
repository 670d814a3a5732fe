/** Lints the definitions of MCP tools, resources and prompts in JSON. */
@NullMarked
package org.intarsia.server.mcplint;

import org.jspecify.annotations.NullMarked;
