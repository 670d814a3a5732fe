package org.intarsia.server.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** What the process was given to talk through. */
record Terminal(InputStream in, OutputStream out, OutputStream err, Map<String, String> env) {
  /** Whether a person, not a program, is at the other end. From Java 22 on this cannot be told. */
  @SuppressWarnings("SystemConsoleNull")
  boolean isInteractive() {
    return Runtime.version().feature() < 22 && System.console() != null;
  }

  /** Text that came from a file, with the characters that would command a terminal made visible. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        shown.append("\\x%02x".formatted((int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
