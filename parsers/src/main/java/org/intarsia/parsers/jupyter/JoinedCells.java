package org.intarsia.parsers.jupyter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;

/**
 * The text that stands for a notebook whose cells an editor has open one by one. Each cell is there
 * as it is, below a line with its language and tags, so only the numbers of its lines differ.
 */
public final class JoinedCells {
  private static final char MARK = '\u001E';

  private JoinedCells() {}

  /** One cell's part of that text. It ends with a line break that is not the cell's. */
  public static String part(String language, List<String> tags, String text) {
    String header =
        Stream.concat(Stream.of(language), tags.stream())
            .map(word -> word.replaceAll("[\\s\\p{Cntrl}]", "_"))
            .collect(Collectors.joining(" "));
    String lineBreak = text.contains("\r") ? "\r\n" : "\n";
    return MARK + header + lineBreak + text.replace(MARK, '\uFFFD') + lineBreak;
  }

  static boolean are(String text) {
    return !text.isEmpty() && text.charAt(0) == MARK;
  }

  /** The cells that start in a stretch. Where each starts is added to the seams. */
  static List<Cell> in(String text, Span stretch, List<Integer> seams) {
    List<Cell> cells = new ArrayList<>();
    for (int start = stretch.start(); start < stretch.end(); ) {
      int next = text.indexOf(MARK, Lines.end(text, start));
      int end = next < 0 ? text.length() : next;
      List<String> words =
          List.of(text.substring(start + 1, Lines.end(text, start)).split(" ", -1));
      int first = Math.min(end, Lines.next(text, start));
      Span body =
          new Span(first, Math.max(first, end - (text.startsWith("\r\n", end - 2) ? 2 : 1)));
      cells.add(
          new Cell(
              words.get(0),
              Set.copyOf(words.subList(1, words.size())),
              (language, lines) -> regionOf(text, body, language, lines)));
      if (next >= 0 && next <= stretch.end()) {
        seams.add(next);
      }
      start = end;
    }
    return cells;
  }

  private static Optional<Region.Builder> regionOf(
      String text, Span body, String language, int withoutLines) {
    int start = body.start();
    for (int line = 0; line < withoutLines; line++) {
      start = Lines.next(text, start);
    }
    return start > body.end()
        ? Optional.empty()
        : Optional.of(
            Region.in(text, language, start).copy(start, body.end()).copy(body.end(), body.end()));
  }
}
