package org.intarsia.parsers.scope;

/**
 * How a block of prose falls short of a whole file.
 *
 * @param checked whether a server's complaints about it would be fair
 * @param before with {@code after}, the text that makes it whole
 */
record Shape(boolean checked, String before, String after) {
  static final Shape WHOLE = new Shape(true, "", "");

  /** A signature, a fragment, or code with parts left out on purpose. */
  static final Shape SKETCH = new Shape(false, "", "");

  static Shape inside(String before, String after) {
    return new Shape(true, before, after);
  }

  boolean isWhole() {
    return equals(WHOLE);
  }
}
