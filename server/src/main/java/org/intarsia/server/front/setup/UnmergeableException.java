package org.intarsia.server.front.setup;

/** A settings file is invalid, or has a form that set-up cannot safely add to. */
public final class UnmergeableException extends RuntimeException {
  UnmergeableException(String reason) {
    super(reason);
  }
}
