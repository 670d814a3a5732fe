/** Finds the program of a language server. It starts nothing and writes nothing. */
@NullMarked
package org.intarsia.child.discovery;

import org.jspecify.annotations.NullMarked;
