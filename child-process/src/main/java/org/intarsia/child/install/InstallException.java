package org.intarsia.child.install;

/** An install has failed. The message tells the user the cause and the fix. */
public final class InstallException extends Exception {
  public InstallException(String message) {
    super(message);
  }

  InstallException(String message, Throwable cause) {
    super(message, cause);
  }
}
