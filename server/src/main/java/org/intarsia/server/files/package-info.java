/**
 * Paths, URIs, ranges and files on disk: reading them as people save them, matching and watching
 * them.
 */
@NullMarked
package org.intarsia.server.files;

import org.jspecify.annotations.NullMarked;
