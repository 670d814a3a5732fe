/**
 * Shadow projects, for servers that know no loose files. Each is a small project outside the user's
 * tree that depends on the user's, and holds the virtual documents.
 */
@NullMarked
package org.intarsia.server.core.shadow;

import org.jspecify.annotations.NullMarked;
