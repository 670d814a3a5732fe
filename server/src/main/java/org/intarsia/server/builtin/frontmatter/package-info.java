/** Completion and hover for the keys and values of front matter that feed a page's head. */
@NullMarked
package org.intarsia.server.builtin.frontmatter;

import org.jspecify.annotations.NullMarked;
