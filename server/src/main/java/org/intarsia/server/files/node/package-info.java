/** Finds a project's npm packages, and runs the small Node scripts that Intarsia ships. */
@NullMarked
package org.intarsia.server.files.node;

import org.jspecify.annotations.NullMarked;
