package org.intarsia.mapping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable text with an index of its lines. A line ends with LF, CRLF or CR. */
public final class Text {
  /** From this column on, counting from the line's start would make an answer quadratic. */
  private static final int LONG_LINE = 2048;

  /** The edit that made a text. It names the text before without keeping it alive. */
  private record Origin(Object before, Edit edit, Ends ends) {}

  /**
   * What lies before and after the place where a text is being edited. Keeping it lets the next key
   * copy a long text once, where cutting it up again would copy it twice.
   */
  private record Ends(String head, String tail) {
    private static final int LEEWAY = 1024;

    static Ends around(Edit edit, String text) {
      return new Ends(
          text.substring(0, Math.max(0, edit.start() - LEEWAY)),
          text.substring(Math.min(text.length(), edit.end() + LEEWAY)));
    }

    boolean surround(Edit edit, String text) {
      return head.length() <= edit.start() && edit.end() <= text.length() - tail.length();
    }

    String apply(Edit edit, String text) {
      return String.join(
          "",
          head,
          text.substring(head.length(), edit.start()),
          edit.text(),
          text.substring(edit.end(), text.length() - tail.length()),
          tail);
    }
  }

  private final Object identity = new Object();
  private final String content;
  private final int[] lineStarts;
  private final @Nullable Origin origin;
  private @Nullable ColumnIndex ruler;

  private Text(String content, int[] lineStarts, @Nullable Origin origin) {
    this.content = content;
    this.lineStarts = lineStarts;
    this.origin = origin;
  }

  public static Text of(String content) {
    if (content.indexOf('\r') >= 0) {
      return new Text(content, lineStartsBetween(content, 0, content.length()), null);
    }
    // Virtual documents are indexed on every keystroke, and searching beats stepping.
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1)) {
      starts.add(at + 1);
    }
    return new Text(content, starts.build().toArray(), null);
  }

  /** The text after an edit. Only the lines that the edit touches are indexed again. */
  public Text with(Edit edit) {
    Ends ends =
        origin != null && origin.ends.surround(edit, content)
            ? origin.ends
            : Ends.around(edit, content);
    String edited = ends.apply(edit, content);
    int keptBefore = edit.start() == 0 ? 0 : lineAt(edit.start() - 1) + 1;
    int firstAfter = lineAt(edit.end()) + 1;
    int[] fresh = lineStartsBetween(edited, edit.start(), edit.start() + edit.text().length());
    int[] starts =
        Arrays.copyOf(lineStarts, keptBefore + fresh.length + lineStarts.length - firstAfter);
    System.arraycopy(fresh, 0, starts, keptBefore, fresh.length);
    int growth = edit.growth();
    for (int from = firstAfter, to = keptBefore + fresh.length; to < starts.length; from++, to++) {
      starts[to] = lineStarts[from] + growth;
    }
    return new Text(edited, starts, new Origin(identity, edit.trimmed(content), ends));
  }

  /**
   * One small edit that turns an earlier text into this one. It never splits a CRLF or a surrogate
   * pair. If this one was made from that by {@link #with}, the two need not be compared.
   */
  public Edit since(Text earlier) {
    if (origin != null && origin.before.equals(earlier.identity)) {
      Edit edit = origin.edit;
      if (isWhole(earlier.content, edit.start(), edit.end())
          && isWhole(content, edit.start(), edit.end() + edit.growth())) {
        return edit;
      }
    }
    return Edit.between(earlier.content, content);
  }

  private static boolean isWhole(String text, int start, int end) {
    return !Edit.splitsPair(text, start) && !Edit.splitsPair(text, end);
  }

  private static int[] lineStartsBetween(String text, int first, int last) {
    IntStream.Builder starts = IntStream.builder();
    for (int offset = first; offset <= last; offset++) {
      char before = offset == 0 ? '\n' : text.charAt(offset - 1);
      if (before == '\n' || (before == '\r' && !text.startsWith("\n", offset))) {
        starts.add(offset);
      }
    }
    return starts.build().toArray();
  }

  public String content() {
    return content;
  }

  public int length() {
    return content.length();
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int lineStart(int line) {
    return lineStarts[line];
  }

  /** Where the line's own text ends, before its line break. */
  public int lineEnd(int line) {
    if (line + 1 == lineStarts.length) {
      return content.length();
    }
    int next = lineStarts[line + 1];
    return content.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  /** The line break in use at an offset: that of its line, else of the line before, else LF. */
  public String lineBreakAt(int offset) {
    int line = Math.min(lineAt(offset), lineStarts.length - 2);
    return line < 0 ? "\n" : content.substring(lineEnd(line), lineStarts[line + 1]);
  }

  /**
   * The offset of a position. One past the end of its line or of the text stands for that end, and
   * one inside a character for the start of it.
   */
  public int offsetOf(Position position, PositionEncoding encoding) {
    if (position.line() >= lineStarts.length) {
      return content.length();
    }
    if (position.line() < 0) {
      return 0;
    }
    int offset = lineStarts[position.line()];
    int end = lineEnd(position.line());
    int remaining = Math.max(0, position.character());
    if (encoding == PositionEncoding.UTF_16) {
      offset += Math.min(remaining, end - offset);
      return Edit.splitsPair(content, offset) ? offset - 1 : offset;
    }
    return Math.min(remaining, end - offset) < LONG_LINE
        ? encoding.advance(content, offset, end, remaining)
        : ruler(encoding).advance(offset, end, remaining);
  }

  public Position positionOf(int offset, PositionEncoding encoding) {
    int line = lineAt(offset);
    int start = lineStarts[line];
    int end = Math.min(offset, lineEnd(line));
    if (encoding == PositionEncoding.UTF_16) {
      return new Position(line, end - start);
    }
    return new Position(
        line,
        end - start < LONG_LINE
            ? encoding.count(content, start, end)
            : ruler(encoding).count(start, end));
  }

  /** Threads that race here only make the same one twice. */
  private ColumnIndex ruler(PositionEncoding encoding) {
    ColumnIndex known = ruler;
    if (known == null || known.encoding() != encoding) {
      known = new ColumnIndex(content, encoding);
      ruler = known;
    }
    return known;
  }
}
