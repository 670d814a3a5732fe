package org.intarsia.parsers.lexing;

import java.util.function.IntPredicate;

/** Moves an offset past a run of characters. Each method returns where the run ends. */
public final class Skip {
  private Skip() {}

  public static int over(String text, int from, IntPredicate skipped) {
    int at = from;
    while (at < text.length() && skipped.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static int over(String text, int from, String skipped) {
    return over(text, from, c -> skipped.indexOf(c) >= 0);
  }

  /** Moves towards the start of the text. */
  public static int back(String text, int from, IntPredicate skipped) {
    int at = from;
    while (at > 0 && skipped.test(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** Moves past a round or curly bracket and its partner, or to the limit if it has none. */
  public static int brackets(String text, int opening, int limit) {
    char opener = text.charAt(opening);
    char closer = opener == '(' ? ')' : '}';
    int at = opening + 1;
    for (int depth = 1; depth > 0 && at < limit; at++) {
      depth += text.charAt(at) == closer ? -1 : text.charAt(at) == opener ? 1 : 0;
    }
    return at;
  }
}
