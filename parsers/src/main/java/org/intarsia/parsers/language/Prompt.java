package org.intarsia.parsers.language;

import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.parsers.lexing.Lines;

/**
 * How an interactive session of one language looks.
 *
 * @param labels the labels of the fences that always hold such a session
 * @param lead what may stand before the mark, such as a user and a folder
 * @param mark what starts a command
 * @param continuation what starts a later line of a command
 * @param isContinuationSure whether output never starts with the continuation mark
 * @param goesOn whether a command, as far as it is known, takes in a next line that has no mark
 */
public record Prompt(
    Set<String> labels,
    Pattern lead,
    String mark,
    String continuation,
    boolean isContinuationSure,
    BiPredicate<String, String> goesOn) {
  /** How much of a line is the prompt with its indentation and its space, or -1. */
  public int markLength(String line) {
    int start = Lines.afterBlanks(line, 0);
    Matcher before = lead.matcher(line).region(start, line.length());
    return after(mark, line, before.lookingAt() ? before.end() : start);
  }

  /** As {@link #markLength}, for the continuation mark. */
  public int continuationLength(String line) {
    return after(continuation, line, Lines.afterBlanks(line, 0));
  }

  private static int after(String mark, String line, int start) {
    int end = start + mark.length();
    if (!line.startsWith(mark, start)) {
      return -1;
    }
    return end == line.length() ? end : line.charAt(end) == ' ' ? end + 1 : -1;
  }
}
