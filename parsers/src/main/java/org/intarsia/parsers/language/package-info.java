/**
 * One {@link Profile} for each language, which holds all that is known about it. Start at {@link
 * BuiltInLanguages}.
 */
@NullMarked
package org.intarsia.parsers.language;

import org.jspecify.annotations.NullMarked;
