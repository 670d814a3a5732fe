package org.intarsia.parsers.lexing;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int LONGEST = 100;

  private Spelling() {}

  /** "Did you mean …?", or all the choices if none is near. */
  public static String advice(String typed, Collection<String> choices) {
    return nearest(typed, choices)
        .map(name -> "Did you mean `" + name + "`?")
        .orElseGet(() -> "The choices are " + String.join(", ", choices) + ".");
  }

  public static Optional<String> nearest(String typed, Collection<String> choices) {
    String plain = plain(typed);
    int tolerance = Math.max(1, plain.length() / 3);
    return choices.stream()
        .filter(
            name ->
                distance(plain, plain(name)) <= tolerance
                    || (plain.length() > 3 && plain(name).contains(plain)))
        .min(Comparator.comparingInt(name -> distance(plain, plain(name))));
  }

  /** Whether one word is another with a slip of the hand, or in another style of naming. */
  public static boolean isSlipOf(String typed, String word) {
    return isNear(typed, word, Spelling::plain);
  }

  /** A stricter test, for names of which another style or number may well be meant. */
  public static boolean isTypoOf(String typed, String word) {
    return isNear(typed, word, name -> StringUtils.left(name, LONGEST))
        && !StringUtils.removeEnd(plain(typed), "s")
            .equals(StringUtils.removeEnd(plain(word), "s"));
  }

  /** Short words are too easily alike. */
  private static boolean isNear(String typed, String word, UnaryOperator<String> form) {
    int longer = Math.max(typed.length(), word.length());
    int tolerance = longer < 3 ? 0 : longer < 10 ? 1 : 2;
    return !typed.equals(word)
        && Math.abs(typed.length() - word.length()) <= tolerance
        && (longer > 3 || StringUtils.containsOnly(typed, word))
        && distance(form.apply(typed), form.apply(word)) <= tolerance;
  }

  private static String plain(String name) {
    return StringUtils.replaceChars(
        StringUtils.left(name, LONGEST).toLowerCase(Locale.ROOT), "-_", "");
  }

  /** The number of insertions, deletions, replacements and swaps from one word to the other. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
