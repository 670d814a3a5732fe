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

  /** The units between two offsets. A character that starts between them counts whole. */
  int count(String text, int from, int to) {
    int units = 0;
    for (int at = from; at < to; ) {
      int codePoint = text.codePointAt(at);
      units += unitsOf(codePoint);
      at += Character.charCount(codePoint);
    }
    return units;
  }

  /** The offset after as many whole characters as fit in some units and before a limit. */
  int advance(String text, int from, int limit, int units) {
    int at = from;
    for (int remaining = units; at < limit; ) {
      int codePoint = text.codePointAt(at);
      remaining -= unitsOf(codePoint);
      if (remaining < 0) {
        break;
      }
      at += Character.charCount(codePoint);
    }
    return at;
  }

  private int unitsOf(int codePoint) {
    return switch (this) {
      case UTF_8 -> codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
      case UTF_16 -> Character.charCount(codePoint);
      case UTF_32 -> 1;
    };
  }
}
