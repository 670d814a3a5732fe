package org.intarsia.server.core.children;

import java.io.IOException;

/** A server is installed, but not what it needs. The message completes "It …". */
public final class MissingToolchainException extends IOException {
  private static final long serialVersionUID = 1;

  private final String advice;

  public MissingToolchainException(String lack, String advice) {
    super(lack);
    this.advice = advice;
  }

  /** One sentence that tells the user what to do. */
  public String advice() {
    return advice;
  }
}
