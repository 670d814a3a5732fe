package org.intarsia.server.config;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Something about the config that the user should hear.
 *
 * @param file the config file, or null for the editor's settings and for a notice about a folder
 * @param line counted from one, or zero if the problem has no line
 * @param detail the key, the cause and the way out, without the place
 * @param isError whether the config is wrong; if not, this is a notice
 */
public record ConfigProblem(@Nullable Path file, int line, String detail, boolean isError) {
  /** The whole of it, as {@code file:line: detail}. */
  public String message() {
    if (file == null) {
      return detail;
    }
    return file + (line > 0 ? ":" + line : "") + ": " + detail;
  }
}
