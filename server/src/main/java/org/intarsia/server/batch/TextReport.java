package org.intarsia.server.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intarsia.parsers.jupyter.JupyterHandler;
import org.intarsia.parsers.jupyter.StoredNotebook;
import org.intarsia.server.client.Source;

/** Prints a finding as a compiler would: the message, the place and the marked line. */
public final class TextReport {
  /** Of a longer line, only the part around the fault is shown. */
  private static final int WIDEST = 160;

  private TextReport() {}

  public static String of(Finding finding) {
    Source source = finding.source();
    StoredNotebook.Place cell = cellOf(source, finding.span().start()).orElse(null);
    String number = String.valueOf(cell == null ? finding.line() : cell.line());
    String gutter = " ".repeat(number.length());
    String line = cell == null ? finding.lineText() : cell.before() + cell.after();
    int start =
        cell == null
            ? Math.min(
                line.length(), finding.span().start() - source.text().lineStart(finding.line() - 1))
            : cell.before().length();
    int length = cell == null ? finding.span().length() : lengthIn(cell, finding);
    int from = line.length() > WIDEST ? Math.max(0, start - WIDEST / 2) : 0;
    int to = Math.min(line.length(), from + WIDEST);
    int end = Math.min(to, start + length);
    String before = (from > 0 ? "…" : "") + shown(line.substring(from, start));
    List<String> message = List.of(finding.message().strip().split("\\R", -1));

    List<String> lines = new ArrayList<>();
    lines.add(finding.severity().label() + "[" + finding.rule() + "]: " + message.get(0));
    lines.add(
        gutter
            + "--> "
            + lineOf(source, finding.span().start())
            + ":"
            + (cell == null ? finding.column() : cell.column()));
    lines.add(gutter + " |");
    String after = shown(line.substring(start, to)) + (to < line.length() ? "…" : "");
    String marks = "^".repeat(Math.max(1, width(shown(line.substring(start, end)))));
    lines.add(number + " | " + before + after);
    lines.add(gutter + " | " + " ".repeat(width(before)) + marks);
    message.stream()
        .skip(1)
        .map(more -> more.replace('\u00a0', ' ').strip())
        .filter(more -> !more.isEmpty())
        .forEach(more -> lines.add(gutter + " = " + more));
    return String.join("\n", lines) + "\n";
  }

  /** The file and line of an offset, as a compiler names them. A notebook's are those of a cell. */
  static String lineOf(Source source, int offset) {
    return source.name()
        + ":"
        + cellOf(source, offset)
            .map(place -> "cell " + place.cell() + ":" + place.line())
            .orElse(String.valueOf(source.line(offset)));
  }

  private static Optional<StoredNotebook.Place> cellOf(Source source, int offset) {
    return JupyterHandler.isNotebook(source.name())
        ? StoredNotebook.placeOf(source.text().content(), offset)
        : Optional.empty();
  }

  /** The file has escapes that the cell does not show. */
  private static int lengthIn(StoredNotebook.Place start, Finding finding) {
    return cellOf(finding.source(), finding.span().end())
        .filter(end -> end.line() == start.line())
        .map(end -> end.before().length() - start.before().length())
        .orElse(start.after().length());
  }

  private static String shown(String code) {
    return code.replace("\t", "    ").replaceAll("\\p{Cc}", "\uFFFD");
  }

  /** In a terminal's cells. */
  private static int width(String text) {
    return text.codePoints().map(TextReport::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean isWide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return isWide ? 2 : 1;
  }
}
