/** The shell host: the code in here-documents. */
@NullMarked
package org.intarsia.parsers.shell;

import org.jspecify.annotations.NullMarked;
