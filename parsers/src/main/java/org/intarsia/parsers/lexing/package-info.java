/** Tokens and brackets: what the lexers of all languages have in common. */
@NullMarked
package org.intarsia.parsers.lexing;

import org.jspecify.annotations.NullMarked;
