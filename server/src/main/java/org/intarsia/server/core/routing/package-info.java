/**
 * Sends a request to those who can answer it, and gathers what they say. It knows no host format
 * and no particular child.
 */
@NullMarked
package org.intarsia.server.core.routing;

import org.jspecify.annotations.NullMarked;
