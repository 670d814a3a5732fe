/** Tokens, lines and brackets: the tools for reading text that languages and hosts share. */
@NullMarked
package org.intarsia.parsers.lexing;

import org.jspecify.annotations.NullMarked;
