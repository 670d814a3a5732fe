package org.intarsia.parsers.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;

/**
 * One line of a block, by its offsets in the host.
 *
 * @param start where the line starts, before the marks and indentation of its containers
 * @param tabRest how many spaces are left of a tab, just before the content, that the containers
 *     used only in part
 * @param end where the next line starts
 */
public record Line(int start, int tabRest, int contentStart, int contentEnd, int end) {
  private static final int TAB_STOP = 4;

  /** The whole line that starts at an offset. */
  public static Line at(String text, int start) {
    return between(text, start, Lines.end(text, start));
  }

  /** The whole line whose borders, less the line break, are known. */
  public static Line between(String text, int start, int contentEnd) {
    return new Line(start, 0, start, contentEnd, Lines.next(text, contentEnd));
  }

  /** The lines of a stretch of text, less a byte-order mark. */
  public static List<Line> in(String text, Span stretch) {
    List<Line> lines = new ArrayList<>();
    int at = stretch.start() + (stretch.start() == 0 && text.startsWith("\uFEFF") ? 1 : 0);
    while (at < stretch.end()) {
      Line line = at(text, at);
      lines.add(new Line(at, 0, at, stretch.clamp(line.contentEnd), stretch.clamp(line.end)));
      at = line.end;
    }
    return lines;
  }

  /** Adds lines to a region, as one piece where no prefix lies between them. */
  public static void addAll(List<Line> lines, Region.Builder region) {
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
  public Line fromColumn(String text, int wanted) {
    return fromColumn(text, wanted, TAB_STOP);
  }

  /** As above, in a host whose tabs stop at other columns. */
  public Line fromColumn(String text, int wanted, int tabStop) {
    int at = start;
    int column = 0;
    for (; column < wanted && at < contentEnd; at++) {
      column += text.charAt(at) == '\t' ? tabStop - column % tabStop : 1;
    }
    return new Line(start, Math.max(0, column - wanted), at, contentEnd, end);
  }

  /** This line with as its content as much of the end of some text as it ends with. */
  public Line endingWith(String content, String text) {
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
  public Line without(int count) {
    int ofTab = Math.min(count, tabRest);
    return new Line(start, tabRest - ofTab, contentStart + count - ofTab, contentEnd, end);
  }

  public boolean isBlank(String text) {
    return Lines.afterBlanks(text, contentStart) >= contentEnd;
  }

  /** The column of its first character that is not blank. */
  public int indentation(String text, int tabStop) {
    int column = 0;
    for (int at = contentStart; at < contentEnd && Lines.isBlank(text.charAt(at)); at++) {
      column += text.charAt(at) == '\t' ? tabStop - column % tabStop : 1;
    }
    return column;
  }

  /** A matcher for its content, with the offsets of the host. */
  public Matcher matcher(Pattern pattern, String text) {
    return pattern.matcher(text).region(contentStart, contentEnd);
  }

  public String content(String text) {
    return " ".repeat(tabRest) + text.substring(contentStart, contentEnd);
  }

  public void addTo(Region.Builder region) {
    if (tabRest > 0) {
      region.decode(contentStart - 1, contentStart, " ".repeat(tabRest));
    }
    region.copy(contentStart, end);
  }
}
