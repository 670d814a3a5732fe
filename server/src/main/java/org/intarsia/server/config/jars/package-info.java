/**
 * Loads the handlers that the user has put into {@code $INTARSIA_HOME/handlers}, and keeps their
 * faults from the session.
 */
@NullMarked
package org.intarsia.server.config.jars;

import org.jspecify.annotations.NullMarked;
