package org.intarsia.server.builtin.dot;

/** The engine is missing, or has failed. The message names the cause and the way out. */
public final class DotException extends Exception {
  DotException(String message) {
    super(message);
  }
}
