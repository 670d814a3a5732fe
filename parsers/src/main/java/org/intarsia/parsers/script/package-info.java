/** JavaScript and TypeScript: their tokens, and the code in their tagged templates. */
@NullMarked
package org.intarsia.parsers.script;

import org.jspecify.annotations.NullMarked;
