/**
 * Text and the regions inside it, the virtual documents built from them, and the two-way maps
 * between the two. Every offset counts UTF-16 code units. Nothing here knows a protocol or a
 * language.
 */
@NullMarked
package org.intarsia.mapping;

import org.jspecify.annotations.NullMarked;
