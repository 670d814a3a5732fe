package org.intarsia.server.front.setup;

/** A file is broken, or has a form that cannot be added to safely. */
public final class UnmergeableException extends RuntimeException {
  UnmergeableException(String reason) {
    super(reason);
  }
}
