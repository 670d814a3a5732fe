/**
 * Fetches pinned language servers, with the user's own package managers or as a release archive.
 */
@NullMarked
package org.intarsia.child.install;

import org.jspecify.annotations.NullMarked;
