package org.intarsia.mapping;

import java.util.Arrays;
import java.util.Optional;

/** The unit in which a column is counted. */
public enum PositionEncoding {
  UTF_8("utf-8"),
  UTF_16("utf-16"),
  UTF_32("utf-32");

  private final String label;

  PositionEncoding(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public static Optional<PositionEncoding> labelled(String label) {
    return Arrays.stream(values()).filter(each -> each.label.equals(label)).findFirst();
  }

  int unitsOf(int codePoint) {
    return switch (this) {
      case UTF_8 -> codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
      case UTF_16 -> Character.charCount(codePoint);
      case UTF_32 -> 1;
    };
  }
}
