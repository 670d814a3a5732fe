/** Files on disk: reading them as people save them, matching their names, and watching them. */
@NullMarked
package org.intarsia.server.files;

import org.jspecify.annotations.NullMarked;
