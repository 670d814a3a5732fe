package org.intarsia.server.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.regex.Pattern;

/** The standard streams and the environment of the process, which tests can replace. */
record Terminal(InputStream in, OutputStream out, OutputStream err, Map<String, String> env) {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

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
    return CONTROL.matcher(text).replaceAll(c -> "\\\\x%02x".formatted((int) c.group().charAt(0)));
  }

  PrintStream notices() {
    return new PrintStream(err, true, UTF_8);
  }
}
