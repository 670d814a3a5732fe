package org.intarsia.server.front.cli;

import java.io.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** The standard streams and the environment of the process, which tests can replace. */
record Terminal(InputStream in, OutputStream out, OutputStream err, Map<String, String> env) {
  /** Whether a person, not a program, is at the other end. */
  @SuppressWarnings("SystemConsoleNull")
  boolean isInteractive() {
    Console console = System.console();
    try {
      // From Java 22 on there may be a console without a terminal, and a method that tells.
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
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
