/** Settings for handlers that follow from a project's own files, such as its Svelte config. */
@NullMarked
package org.intarsia.server.config.project;

import org.jspecify.annotations.NullMarked;
