/** Decides whether a finding in an example shows that a reader who copies it would fail. */
@NullMarked
package org.intarsia.server.core.evidence;

import org.jspecify.annotations.NullMarked;
