package org.intarsia.parsers.markdown;

import java.util.List;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Lines;

/**
 * One line of a block, by its offsets in the host.
 *
 * @param start where the line starts, before the marks and indentation of its containers
 * @param tabRest how many spaces are left of a tab, just before the content, that the containers
 *     used only in part
 * @param end where the next line starts
 */
record Line(int start, int tabRest, int contentStart, int contentEnd, int end) {
  private static final int TAB_STOP = 4;

  /** The whole line that starts at an offset. */
  static Line at(String text, int start) {
    return between(text, start, Lines.end(text, start));
  }

  /** The whole line whose borders, less the line break, are known. */
  static Line between(String text, int start, int contentEnd) {
    return new Line(start, 0, start, contentEnd, Lines.next(text, contentEnd));
  }

  /** Adds lines to a region, as one piece where no prefix lies between them. */
  static void addAll(List<Line> lines, Region.Builder region) {
    for (int first = 0, last = 0; first < lines.size(); first = ++last) {
      while (last + 1 < lines.size() && lines.get(last + 1).contentStart == lines.get(last).end) {
        last++;
      }
      Line from = lines.get(first);
      Line to = lines.get(last);
      new Line(from.start, from.tabRest, from.contentStart, to.contentEnd, to.end).addTo(region);
    }
  }

  /** This line with its content starting at a column. */
  Line fromColumn(String text, int wanted) {
    int at = start;
    int column = 0;
    for (; column < wanted && at < contentEnd; at++) {
      column += text.charAt(at) == '\t' ? TAB_STOP - column % TAB_STOP : 1;
    }
    return new Line(start, Math.max(0, column - wanted), at, contentEnd, end);
  }

  /** This line with as its content as much of the end of some text as it ends with. */
  Line endingWith(String content, String text) {
    int at = contentEnd;
    int left = content.length();
    while (at > start
        && left > 0
        && (text.charAt(at - 1) == content.charAt(left - 1) || text.charAt(at - 1) == '\0')) {
      at--;
      left--;
    }
    return new Line(start, at > start ? left : 0, at, contentEnd, end);
  }

  /** This line less the first characters of its {@link #content}. */
  Line without(int count) {
    int ofTab = Math.min(count, tabRest);
    return new Line(start, tabRest - ofTab, contentStart + count - ofTab, contentEnd, end);
  }

  String content(String text) {
    return " ".repeat(tabRest) + text.substring(contentStart, contentEnd);
  }

  void addTo(Region.Builder region) {
    if (tabRest > 0) {
      region.decode(contentStart - 1, contentStart, " ".repeat(tabRest));
    }
    region.copy(contentStart, end);
  }
}
