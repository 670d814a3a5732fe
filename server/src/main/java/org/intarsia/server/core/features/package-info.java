/**
 * The feature table, with a row for each method of the protocol, and the few merge rules that need
 * a class of their own.
 */
@NullMarked
package org.intarsia.server.core.features;

import org.jspecify.annotations.NullMarked;
