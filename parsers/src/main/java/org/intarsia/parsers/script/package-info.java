/** The JavaScript and TypeScript host: the code in tagged templates and utility strings. */
@NullMarked
package org.intarsia.parsers.script;

import org.jspecify.annotations.NullMarked;
