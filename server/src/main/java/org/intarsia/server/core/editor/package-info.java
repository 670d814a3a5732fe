/**
 * The editor's side of a session: what it can do, its open requests, and all that is sent to it.
 */
@NullMarked
package org.intarsia.server.core.editor;

import org.jspecify.annotations.NullMarked;
