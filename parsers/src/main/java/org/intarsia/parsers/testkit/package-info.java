/** Tries a region handler without an editor or a language server. It needs no test framework. */
@NullMarked
package org.intarsia.parsers.testkit;

import org.jspecify.annotations.NullMarked;
