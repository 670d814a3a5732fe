package org.intarsia.child.install;

/** An install that failed. The message is for the user: the cause and the way out. */
public final class InstallException extends Exception {
  public InstallException(String message) {
    super(message);
  }

  InstallException(String message, Throwable cause) {
    super(message, cause);
  }
}
