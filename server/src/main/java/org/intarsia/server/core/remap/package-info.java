/**
 * Maps the URIs, positions and edits in a child's messages from virtual documents to their host
 * files.
 */
@NullMarked
package org.intarsia.server.core.remap;

import org.jspecify.annotations.NullMarked;
