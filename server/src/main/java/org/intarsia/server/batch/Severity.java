package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;

/** The severity of a finding, from the most severe to the least. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT;

  static Severity of(JsonNode diagnostic) {
    return switch (diagnostic.path("severity").asInt()) {
      case 2 -> WARNING;
      case 3 -> INFO;
      case 4 -> HINT;
      default -> ERROR;
    };
  }

  public boolean isAtLeast(Severity other) {
    return compareTo(other) <= 0;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
