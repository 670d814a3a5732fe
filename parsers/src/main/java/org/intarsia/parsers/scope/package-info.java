/**
 * Decides which regions share a virtual document, so that a block sees what earlier ones declared
 * and is never blamed for their faults.
 */
@NullMarked
package org.intarsia.parsers.scope;

import org.jspecify.annotations.NullMarked;
