/**
 * Lets references, renames and checks reach the examples of files that no one has open. It keeps no
 * index: it searches the files for a name, and asks the children about those that hold it.
 */
@NullMarked
package org.intarsia.server.core.closed;

import org.jspecify.annotations.NullMarked;
