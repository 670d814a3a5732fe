package org.intarsia.parsers.meaning;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.Arrays;
import java.util.List;
import org.intarsia.parsers.language.Lexeme;

/** Which lexeme of a formatter's output each lexeme of its input has become. */
final class Alignment {
  static final int GONE = -1;

  private final int[] places;
  private final boolean[] replaced;

  Alignment(List<Lexeme> before, List<Lexeme> after) {
    places = new int[before.size()];
    replaced = new boolean[before.size()];
    boolean[] added = new boolean[after.size()];
    for (Change change :
        new MyersDiffWithLinearSpace<String>()
            .computeDiff(outlines(before), outlines(after), null)) {
      Arrays.fill(replaced, change.startOriginal, change.endOriginal, true);
      Arrays.fill(added, change.startRevised, change.endRevised, true);
    }
    for (int i = 0, next = 0; i < places.length; i++) {
      int firstGone = i;
      int firstNew = next;
      while (replaced[i]) {
        i++;
      }
      while (added[next]) {
        next++;
      }
      for (int gone = firstGone; gone < i; gone++) {
        places[gone] = i - firstGone == next - firstNew ? firstNew + gone - firstGone : GONE;
      }
      places[i] = next++;
    }
  }

  /** Where a lexeme is, or what stands in its place if as many came as went there. */
  int placeOf(int index) {
    return places[index];
  }

  /** Whether it is still there, however it is spelled. */
  boolean survives(int index) {
    return !replaced[index];
  }

  /** Whether its place comes just after that of the lexeme before it. */
  boolean staysAfterPrevious(int index) {
    return index == 0
        ? places[0] == 0
        : places[index - 1] != GONE && places[index] == places[index - 1] + 1;
  }

  /** The ends are left out, so that they always match. */
  private static List<String> outlines(List<Lexeme> lexemes) {
    return lexemes.subList(0, lexemes.size() - 1).stream().map(Lexeme::outline).toList();
  }
}
