package org.intarsia.parsers.meaning;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.parsers.language.Lexeme;

/** Tells which lexeme of a formatter's output each lexeme of its input has become. */
final class LexemeAlignment {
  static final int GONE = -1;

  private final int[] matches;
  private final int[] places;

  LexemeAlignment(List<Lexeme> before, List<Lexeme> after) {
    // The empty lexemes at the two ends always match.
    int last = before.size() - 1;
    matches =
        ArrayUtils.add(
            MinimalDiff.match(
                before.subList(0, last), after.subList(0, after.size() - 1), Lexeme::outline),
            after.size() - 1);
    places = matches.clone();
    for (int i = 0, firstGone = 0, firstNew = 0; i <= last; i++) {
      if (survives(i)) {
        for (int gone = firstGone; gone < i && i - firstGone == matches[i] - firstNew; gone++) {
          places[gone] = firstNew + gone - firstGone;
        }
        firstGone = i + 1;
        firstNew = matches[i] + 1;
      }
    }
  }

  /** Where a lexeme is, or what stands in its place if as many came as went there. */
  int placeOf(int index) {
    return places[index];
  }

  /** Whether it is still there, however it is spelled. */
  boolean survives(int index) {
    return matches[index] != GONE;
  }

  /** Whether its place comes just after that of the lexeme before it. */
  boolean staysAfterPrevious(int index) {
    return index == 0
        ? places[0] == 0
        : places[index - 1] != GONE && places[index] == places[index - 1] + 1;
  }
}
