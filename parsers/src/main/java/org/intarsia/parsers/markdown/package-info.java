/** The Markdown host: fences, front matter, transcripts, notebook cells and the outline. */
@NullMarked
package org.intarsia.parsers.markdown;

import org.jspecify.annotations.NullMarked;
