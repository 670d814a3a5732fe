/** Completion and hover for the keys and values of front matter that feed a page's head. */
@NullMarked
package org.intarsia.server.frontmatter;

import org.jspecify.annotations.NullMarked;
