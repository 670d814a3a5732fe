package org.intarsia.mapping;

/**
 * Keeps a text's count of UTF-8 or UTF-32 units at regular steps, so that a column far into a long
 * line is found without counting from the line's start.
 */
final class ColumnIndex {
  private static final int STEP = 128;

  private final String text;
  private final PositionEncoding encoding;
  private final int[] unitsBeforeMark;

  ColumnIndex(String text, PositionEncoding encoding) {
    this.text = text;
    this.encoding = encoding;
    unitsBeforeMark = new int[text.length() / STEP + 1];
    for (int mark = 1; mark < unitsBeforeMark.length; mark++) {
      unitsBeforeMark[mark] =
          unitsBeforeMark[mark - 1] + encoding.count(text, offsetOf(mark - 1), offsetOf(mark));
    }
  }

  PositionEncoding encoding() {
    return encoding;
  }

  /** As {@link PositionEncoding#count}. */
  int count(int from, int to) {
    return unitsBefore(to) - unitsBefore(from);
  }

  /** As {@link PositionEncoding#advance}. */
  int advance(int from, int limit, int units) {
    int wanted = unitsBefore(from) + Math.min(units, count(from, limit));
    int mark = Bisect.first(unitsBeforeMark.length, each -> unitsBeforeMark[each] > wanted) - 1;
    return encoding.advance(text, offsetOf(mark), limit, wanted - unitsBeforeMark[mark]);
  }

  private int unitsBefore(int offset) {
    int mark = offset / STEP;
    return unitsBeforeMark[mark] + encoding.count(text, offsetOf(mark), offset);
  }

  private int offsetOf(int mark) {
    return Edit.splitsPair(text, mark * STEP) ? mark * STEP - 1 : mark * STEP;
  }
}
