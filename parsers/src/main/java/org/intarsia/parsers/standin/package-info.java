/** What a language server is shown in place of a value that the host fills in when it runs. */
@NullMarked
package org.intarsia.parsers.standin;

import org.jspecify.annotations.NullMarked;
