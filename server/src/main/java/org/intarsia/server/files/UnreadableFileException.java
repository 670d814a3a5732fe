package org.intarsia.server.files;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that cannot be taken as text. The message names the file and the cause. */
public final class UnreadableFileException extends IOException {
  static final String BINARY = "It is binary or damaged. Save it as UTF-8 text.";

  private final String reason;

  UnreadableFileException(Path file, String reason, @Nullable Throwable cause) {
    super(file + ": " + reason, cause);
    this.reason = reason;
  }

  public boolean isBinary() {
    return reason.equals(BINARY);
  }

  /** The cause as a sentence, without the file's name. */
  public String reason() {
    return reason;
  }
}
