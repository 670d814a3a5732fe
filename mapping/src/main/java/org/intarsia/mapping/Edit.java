package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Replaces the text from {@code start} to {@code end}. The edits of one list all refer to the same
 * text.
 */
public record Edit(int start, int end, String text) {
  /** Source order. A stable sort keeps insertions at one offset in the order they were given. */
  public static final Comparator<Edit> ORDER =
      Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

  public Edit {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + ".." + end);
    }
  }

  public Edit(Span span, String text) {
    this(span.start(), span.end(), text);
  }

  /** The one smallest edit that turns a text into another. */
  public static Edit between(String before, String after) {
    return new Edit(0, before.length(), after).trimmed(before);
  }

  /** Applies edits that are in source order and do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (Edit edit : edits) {
      result.append(text, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Sorts edits, and throws an {@link EditRefusedException} if two overlap. */
  public static List<Edit> inOrder(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(ORDER);
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).start() < sorted.get(i - 1).end()) {
        throw new EditRefusedException("two of its parts overlap");
      }
    }
    return sorted;
  }

  public Span span() {
    return new Span(start, end);
  }

  /** Whether this neither removes nor adds anything. */
  public boolean isEmpty() {
    return start == end && text.isEmpty();
  }

  /** How much longer the text gets. */
  public int growth() {
    return text.length() - (end - start);
  }

  /** Where an offset is after this edit. One in the replaced text stays as near as it can. */
  public int move(int offset) {
    return offset >= end ? offset + growth() : Math.min(offset, start + text.length());
  }

  /**
   * This edit less what it leaves unchanged at either end. It never splits a CRLF or a surrogate
   * pair.
   */
  public Edit trimmed(String before) {
    int most = Math.min(end - start, text.length());
    int head = 0;
    while (head < most && before.charAt(start + head) == text.charAt(head)) {
      head++;
    }
    if (head > 0 && (splitsPair(before, start + head) || splitsPair(text, head))) {
      head--;
    }
    int tail = 0;
    while (tail < most - head
        && before.charAt(end - tail - 1) == text.charAt(text.length() - tail - 1)) {
      tail++;
    }
    if (tail > 0 && (splitsPair(before, end - tail) || splitsPair(text, text.length() - tail))) {
      tail--;
    }
    return new Edit(start + head, end - tail, text.substring(head, text.length() - tail));
  }

  static boolean splitsPair(String text, int offset) {
    if (offset <= 0 || offset >= text.length()) {
      return false;
    }
    char left = text.charAt(offset - 1);
    char right = text.charAt(offset);
    return (left == '\r' && right == '\n') || Character.isSurrogatePair(left, right);
  }
}
