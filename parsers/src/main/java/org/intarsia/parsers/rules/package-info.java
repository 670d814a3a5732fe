/** Regions that config describes with two patterns, for hosts that have no handler. */
@NullMarked
package org.intarsia.parsers.rules;

import org.jspecify.annotations.NullMarked;
