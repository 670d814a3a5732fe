/** Installs pinned language servers, with a package manager or from a release archive. */
@NullMarked
package org.intarsia.child.install;

import org.jspecify.annotations.NullMarked;
