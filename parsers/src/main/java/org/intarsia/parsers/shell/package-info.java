/** Shell scripts: their words and quotes, and the code in their here-documents. */
@NullMarked
package org.intarsia.parsers.shell;

import org.jspecify.annotations.NullMarked;
