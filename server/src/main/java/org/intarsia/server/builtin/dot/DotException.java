package org.intarsia.server.builtin.dot;

/** The dot engine is missing or has failed. The message names the cause and the fix. */
public final class DotException extends RuntimeException {
  DotException(String message) {
    super(message);
  }
}
