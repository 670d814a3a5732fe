/**
 * What catalog data cannot say about a child. A catalog entry names its adapter; nothing else in
 * the server knows one child from another.
 */
@NullMarked
package org.intarsia.server.core.adapters;

import org.jspecify.annotations.NullMarked;
