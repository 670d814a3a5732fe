/** Finds the packages that a repository publishes, and their source. It only reads files. */
@NullMarked
package org.intarsia.server.files.packages;

import org.jspecify.annotations.NullMarked;
