/** The catalog: how each known language server is started, installed and restrained. */
@NullMarked
package org.intarsia.child.catalog;

import org.jspecify.annotations.NullMarked;
