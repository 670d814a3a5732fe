package org.intarsia.mapping;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Finds small edits between two texts.
 *
 * <p>It lines up the words and punctuation and then compares what lies between them. A formatter
 * changes little but white space, so this is fast, and no edit reaches across code that stayed.
 */
public final class MinimalDiff {
  private static final Pattern LINE_START = Pattern.compile("(?<=\\n)");

  private MinimalDiff() {}

  private record Token(String text, int start) {
    int end() {
      return start + text.length();
    }
  }

  public static List<Edit> between(String before, String after) {
    List<Token> old = tokens(before);
    List<Token> fresh = tokens(after);
    int[] matches = match(old, fresh, Token::text);
    List<Edit> edits = new ArrayList<>();
    int oldEnd = 0;
    int freshEnd = 0;
    for (int i = 0; i < old.size(); i++) {
      if (matches[i] >= 0) {
        Token match = fresh.get(matches[i]);
        int gapStart = oldEnd;
        int gapEnd = old.get(i).start;
        edits.add(
            new Edit(gapStart, gapEnd, after.substring(freshEnd, match.start)).trimmed(before));
        oldEnd = old.get(i).end();
        freshEnd = match.end();
      }
    }
    edits.add(new Edit(oldEnd, before.length(), after.substring(freshEnd)).trimmed(before));
    edits.removeIf(Edit::isEmpty);
    return edits;
  }

  /** For each old item, the index of the new one with the same key that it has become, or -1. */
  public static <T> int[] match(List<T> old, List<T> fresh, Function<T, String> key) {
    int[] matches = new int[old.size()];
    boolean[] added = new boolean[fresh.size()];
    for (Change change :
        new MyersDiffWithLinearSpace<String>()
            .computeDiff(old.stream().map(key).toList(), fresh.stream().map(key).toList(), null)) {
      Arrays.fill(matches, change.startOriginal, change.endOriginal, -1);
      Arrays.fill(added, change.startRevised, change.endRevised, true);
    }
    for (int i = 0, next = 0; i < matches.length; i++) {
      if (matches[i] == 0) {
        while (added[next]) {
          next++;
        }
        matches[i] = next++;
      }
    }
    return matches;
  }

  /** An edit for each run of whole lines that differs. */
  public static List<Edit> byLines(String before, String after) {
    List<String> old = List.of(LINE_START.split(before));
    List<String> fresh = List.of(LINE_START.split(after));
    List<Edit> edits = new ArrayList<>();
    int offset = 0;
    int line = 0;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(old, fresh, new MyersDiffWithLinearSpace<>()).getDeltas()) {
      for (; line < delta.getSource().getPosition(); line++) {
        offset += old.get(line).length();
      }
      int end = offset + String.join("", delta.getSource().getLines()).length();
      String text = String.join("", delta.getTarget().getLines());
      // The library gives a replacement as several deltas that touch.
      Edit last = edits.isEmpty() ? null : edits.get(edits.size() - 1);
      if (last != null && last.end() >= offset) {
        edits.set(
            edits.size() - 1,
            new Edit(last.start(), Math.max(last.end(), end), last.text() + text));
      } else {
        edits.add(new Edit(offset, end, text));
      }
    }
    return edits;
  }

  private static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      int first = text.codePointAt(at);
      at += Character.charCount(first);
      while (isWordPart(first) && at < text.length() && isWordPart(text.codePointAt(at))) {
        at += Character.charCount(text.codePointAt(at));
      }
      if (!Character.isWhitespace(first)) {
        tokens.add(new Token(text.substring(start, at), start));
      }
    }
    return tokens;
  }

  private static boolean isWordPart(int codePoint) {
    return codePoint == '_' || Character.isLetterOrDigit(codePoint);
  }
}
