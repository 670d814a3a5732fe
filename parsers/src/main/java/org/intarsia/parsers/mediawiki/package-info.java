/** The MediaWiki host: the code that a wiki page shows. */
@NullMarked
package org.intarsia.parsers.mediawiki;

import org.jspecify.annotations.NullMarked;
