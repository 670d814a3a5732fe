package org.intarsia.server.files;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that cannot be taken as text. The message names the file and the cause. */
public sealed class UnreadableFileException extends IOException {

  private final String reason;

  UnreadableFileException(Path file, String reason, @Nullable Throwable cause) {
    super(file + ": " + reason, cause);
    this.reason = reason;
  }

  /** A file that was read, and is no text in any encoding that is known here. */
  public static final class Binary extends UnreadableFileException {
    Binary(Path file) {
      super(file, "It is binary or damaged. Save it as UTF-8 text.", null);
    }
  }

  /** The cause as a sentence, without the file's name. */
  public String reason() {
    return reason;
  }
}
