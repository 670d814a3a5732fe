/**
 * What a host format implements to have its embedded code served. Start at {@link RegionHandler}.
 */
@NullMarked
package org.intarsia.parsers.api;

import org.jspecify.annotations.NullMarked;
