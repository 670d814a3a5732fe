/** Checks and formats the embedded code of many files, and reports on it. */
@NullMarked
package org.intarsia.server.batch;

import org.jspecify.annotations.NullMarked;
