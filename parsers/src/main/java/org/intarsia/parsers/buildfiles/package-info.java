/** Finds the shell commands of Dockerfiles, Makefiles and npm's scripts. */
@NullMarked
package org.intarsia.parsers.buildfiles;

import org.jspecify.annotations.NullMarked;
