package org.intarsia.server.files;

import java.nio.file.Path;

/** Something that happened to a file or a folder. */
public record FileChange(Path path, Type type) {
  /** The kinds of change that LSP knows. */
  public enum Type {
    CREATED(1),
    CHANGED(2),
    DELETED(3);

    private final int code;

    Type(int code) {
      this.code = code;
    }

    /** The number of LSP's {@code FileChangeType}. */
    public int code() {
      return code;
    }
  }
}
