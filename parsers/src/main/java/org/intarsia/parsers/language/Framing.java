package org.intarsia.parsers.language;

/**
 * How a block of prose falls short of a whole file.
 *
 * @param checked whether a server's complaints about it would be fair
 * @param before with {@code after}, the text that makes it whole
 */
public record Framing(boolean checked, String before, String after) {
  public static final Framing WHOLE = new Framing(true, "", "");

  /** A signature, a fragment, or code with parts left out on purpose. */
  static final Framing SKETCH = new Framing(false, "", "");

  static Framing inside(String before, String after) {
    return new Framing(true, before, after);
  }

  public boolean isWhole() {
    return equals(WHOLE);
  }
}
