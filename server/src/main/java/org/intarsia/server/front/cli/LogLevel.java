package org.intarsia.server.front.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.logging.Level;

/** The values of {@code --log-level}. Only {@link #TRACE} may show a document's text. */
enum LogLevel {
  ERROR,
  WARN,
  INFO,
  DEBUG,
  TRACE;

  static LogLevel of(Level level) {
    return Arrays.stream(values())
        .filter(each -> level.intValue() >= each.threshold().intValue())
        .findFirst()
        .orElse(TRACE);
  }

  Level threshold() {
    return switch (this) {
      case ERROR -> Level.SEVERE;
      case WARN -> Level.WARNING;
      case INFO -> Level.INFO;
      case DEBUG -> Level.FINE;
      case TRACE -> Level.FINEST;
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
