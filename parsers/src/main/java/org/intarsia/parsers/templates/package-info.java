/** Finds the code that the files of a template engine make. */
@NullMarked
package org.intarsia.parsers.templates;

import org.jspecify.annotations.NullMarked;
