/** Drives a session in this process as an editor would, with files on disk for documents. */
@NullMarked
package org.intarsia.server.client;

import org.jspecify.annotations.NullMarked;
