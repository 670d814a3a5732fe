/** Jupyter notebooks: the file on disk, and the cells that an editor has open. */
@NullMarked
package org.intarsia.parsers.jupyter;

import org.jspecify.annotations.NullMarked;
