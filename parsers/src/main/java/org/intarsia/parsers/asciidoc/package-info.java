/** AsciiDoc, as Asciidoctor reads it. */
@NullMarked
package org.intarsia.parsers.asciidoc;

import org.jspecify.annotations.NullMarked;
