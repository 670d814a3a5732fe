package org.intarsia.server.front.script;

/** The script cannot be read, or asks for something that cannot be done. */
public final class ScriptException extends RuntimeException {

  ScriptException(String message) {
    super(message);
  }
}
