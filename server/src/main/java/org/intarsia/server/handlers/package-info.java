/**
 * The API for answering requests in process. To the router such a handler is a child like any
 * other.
 */
@NullMarked
package org.intarsia.server.handlers;

import org.jspecify.annotations.NullMarked;
