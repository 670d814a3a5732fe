package org.intarsia.child.json;

/** The bytes are not JSON. The message never quotes them. */
public final class MalformedJsonException extends RuntimeException {

  MalformedJsonException(String problem) {
    super(problem);
  }
}
