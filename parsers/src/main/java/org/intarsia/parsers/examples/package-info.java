/**
 * Reads the code that documentation shows: finds a form in which a fragment parses, and tells a
 * sketch from a mistake.
 */
@NullMarked
package org.intarsia.parsers.examples;

import org.jspecify.annotations.NullMarked;
