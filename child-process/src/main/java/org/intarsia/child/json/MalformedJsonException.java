package org.intarsia.child.json;

/** The bytes are not JSON. The message never quotes them. */
public final class MalformedJsonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedJsonException(String problem) {
    super(problem);
  }
}
