package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.apache.commons.lang3.ArrayUtils;

/** The severity of a finding, from the most severe to the least. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT;

  static Severity of(JsonNode diagnostic) {
    return ArrayUtils.get(values(), diagnostic.path("severity").asInt() - 1, ERROR);
  }

  public boolean isAtLeast(Severity other) {
    return compareTo(other) <= 0;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
