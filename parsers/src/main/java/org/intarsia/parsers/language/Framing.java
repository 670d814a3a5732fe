package org.intarsia.parsers.language;

/**
 * The text that completes a fragment in documentation, or the fact that it is a <em>sketch</em>:
 * code that is not meant to compile, and is neither checked nor formatted.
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
