/** reStructuredText, as docutils and Sphinx read it. */
@NullMarked
package org.intarsia.parsers.rst;

import org.jspecify.annotations.NullMarked;
