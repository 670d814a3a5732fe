/** Lints the definitions of MCP tools, resources and prompts in JSON. */
@NullMarked
package org.intarsia.server.builtin.mcplint;

import org.jspecify.annotations.NullMarked;
