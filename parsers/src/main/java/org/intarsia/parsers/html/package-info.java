/** HTML and SVG, and the components of Svelte, Vue and Astro. */
@NullMarked
package org.intarsia.parsers.html;

import org.jspecify.annotations.NullMarked;
