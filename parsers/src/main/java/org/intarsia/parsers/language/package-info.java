/** Which language a label or a file name stands for, and how its regions are scoped. */
@NullMarked
package org.intarsia.parsers.language;

import org.jspecify.annotations.NullMarked;
