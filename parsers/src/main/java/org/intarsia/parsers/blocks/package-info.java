/**
 * What the hosts that are documents have in common: lines, blocks of code, and the page around
 * them.
 */
@NullMarked
package org.intarsia.parsers.blocks;

import org.jspecify.annotations.NullMarked;
