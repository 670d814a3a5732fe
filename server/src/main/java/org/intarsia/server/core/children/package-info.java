/**
 * Chooses, starts and supervises the children of a session, and keeps their documents up to date.
 */
@NullMarked
package org.intarsia.server.core.children;

import org.jspecify.annotations.NullMarked;
