/** Commands that are defined once, and called from the command line, over MCP and from Java. */
@NullMarked
package org.intarsia.server.commands;

import org.jspecify.annotations.NullMarked;
