/** What is known about each language server, as data. */
@NullMarked
package org.intarsia.child.catalog;

import org.jspecify.annotations.NullMarked;
