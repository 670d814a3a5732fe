package org.intarsia.server.handlers;

import org.intarsia.mapping.Span;

/** A diagnostic, at offsets of the text that it was found in. */
public record Finding(Span span, Severity severity, String code, String message) {
  /** How grave it is. */
  public enum Severity {
    ERROR(1),
    WARNING(2),
    INFO(3),
    HINT(4);

    private final int number;

    Severity(int number) {
      this.number = number;
    }

    /** As the protocol has it: the lower, the graver. */
    public int number() {
      return number;
    }
  }
}
