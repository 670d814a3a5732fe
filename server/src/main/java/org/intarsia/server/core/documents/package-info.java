/**
 * The files of a session: their text, their regions, and the names under which children see them.
 */
@NullMarked
package org.intarsia.server.core.documents;

import org.jspecify.annotations.NullMarked;
