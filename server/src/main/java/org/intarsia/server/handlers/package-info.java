/**
 * The released API for answering requests inside this process. The router treats such a handler
 * like a child.
 */
@NullMarked
package org.intarsia.server.handlers;

import org.jspecify.annotations.NullMarked;
