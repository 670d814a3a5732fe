/**
 * Keeps what each server last said about each document, and shows the editor one list for each
 * file.
 */
@NullMarked
package org.intarsia.server.core.diagnostics;

import org.jspecify.annotations.NullMarked;
