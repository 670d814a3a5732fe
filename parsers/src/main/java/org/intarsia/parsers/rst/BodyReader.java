package org.intarsia.parsers.rst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.blocks.Listing;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Tokens;

/** Follows the nesting of one stretch of reStructuredText down to its blocks of code. */
final class BodyReader {
  private static final int MAX_DEPTH = 64;
  private static final int BLANK = Integer.MAX_VALUE;

  private static final String ENUMERATOR = "(?:\\d++|#|[ivxlcdm]++|[IVXLCDM]++|[a-zA-Z])";
  private static final Pattern BULLET = Pattern.compile("[-*+•‣⁃](?:[ \\t]++|$)");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\(%1$s\\)|%1$s[.)])(?:[ \\t]++|$)".formatted(ENUMERATOR));

  /** The start of a field, a footnote or a citation. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?::(?![: ])(?:[^:\\\\]|\\\\.|:(?![ `]|$))*+(?<! ):|\\.\\. ++\\[[^]\\s]++])(?:[ \\t]++|$)");

  private static final Pattern DIRECTIVE =
      Pattern.compile("\\.\\.[ \\t]++(\\w++(?:[-.+:]\\w++)*+) ?::(?:[ \\t]++|$)");
  private static final Pattern COMMENT = Pattern.compile("\\.\\.(?:[ \\t]++|$)");
  private static final Pattern IGNORE = Pattern.compile("\\.\\.[ \\t]++intarsia-ignore[ \\t]*+$");
  private static final Pattern DOCTEST = Pattern.compile(">>>(?:[ \\t]|$)");
  private static final Pattern ADORNMENT = Pattern.compile("(\\p{Punct})\\1*+[ \\t]*+$");
  private static final Pattern GRID = Pattern.compile("\\+-[-+]++[ \\t]*+$|\\|(?: |$)");
  private static final Pattern CODE_IN_GRID =
      Pattern.compile("\\| *+\\.\\. (?:code-block|code|sourcecode):: *+([\\w+#-]++)");

  /** The content of these is neither reStructuredText nor an example. */
  private static final Set<String> OPAQUE =
      Tokens.setOf(
          "raw math parsed-literal toctree csv-table graphviz digraph graph mermaid uml productionlist"
              + " autosummary testoutput ipython plot line-block");

  private final String text;
  private final int stretchEnd;
  private final Page page;
  private final CodeBlocks code;
  private final List<Line> lines;

  // For each line, where the text starts that is yet to be read, and the column that it counts as.
  private final int[] starts;
  private final int[] columns;

  /** The ways in which titles are adorned, the outermost first. */
  private final List<String> styles = new ArrayList<>();

  BodyReader(String text, Span stretch, Page page, CodeBlocks code) {
    this.text = text;
    this.stretchEnd = stretch.end();
    this.page = page;
    this.code = code;
    lines = Line.in(text, stretch);
    starts = lines.stream().mapToInt(line -> Lines.afterBlanks(text, line.start())).toArray();
    columns =
        lines.stream()
            .mapToInt(line -> line.isBlank(text) ? BLANK : line.indentation(text, Listing.TAB_STOP))
            .toArray();
  }

  void read() {
    readBody(0, lines.size(), 0, 0);
    if (!code.ignoresNext()) {
      page.seamAt(stretchEnd);
    }
  }

  private void readBody(int from, int to, int margin, int depth) {
    if (depth > MAX_DEPTH) {
      page.omit(
          new Span(starts[from], lines.get(to - 1).end()),
          "",
          "It is nested more than " + MAX_DEPTH + " levels deep.");
      return;
    }
    for (int row = from; row < to; ) {
      if (depth == 0 && !code.ignoresNext()) {
        page.seamAt(lines.get(row).start());
      }
      if (columns[row] == BLANK) {
        row++;
      } else if (columns[row] > margin) {
        int end = endOfIndented(row, to, margin);
        readBody(row, end, marginOf(row, end), depth + 1);
        row = end;
      } else {
        row = readElement(row, to, margin, depth);
      }
    }
  }

  /** Returns the row after it. */
  private int readElement(int row, int to, int margin, int depth) {
    Matcher directive = at(row, DIRECTIVE);
    if (directive.lookingAt()) {
      return readDirective(row, endOfIndented(row + 1, to, margin), directive, depth);
    }
    Matcher label = at(row, LABEL);
    if (label.lookingAt()) {
      return readAfter(label.end(), row, endOfIndented(row + 1, to, margin), depth);
    }
    Matcher comment = at(row, COMMENT);
    if (comment.lookingAt()) {
      if (at(row, IGNORE).lookingAt()) {
        code.ignoreNext();
      }
      boolean isEmpty = comment.end() == lines.get(row).contentEnd() && !isText(row + 1, to);
      return isEmpty ? row + 1 : endOfIndented(row + 1, to, margin);
    }
    Matcher item = at(row, BULLET);
    if (item.lookingAt() || (item.usePattern(NUMBER).lookingAt() && isItem(row, to, margin))) {
      return readItem(item.end(), row, to, margin, depth);
    }
    if (at(row, DOCTEST).lookingAt()) {
      int end = endOfText(row, to);
      // After a list's marker the first line has a prefix that the others lack.
      if (starts[row] == Lines.afterBlanks(text, lines.get(row).start())) {
        code.add("pycon", lines.subList(row, end), Map.of());
      }
      return end;
    }
    return at(row, GRID).lookingAt()
        ? readGrid(row, endOfText(row, to))
        : readText(row, to, margin, depth);
  }

  private int readDirective(int row, int end, Matcher directive, int depth) {
    String name = directive.group(1).toLowerCase(Locale.ROOT);
    page.fold(starts[row], lines.get(end - 1).end());
    if (CodeBlocks.holdsCode(name)) {
      code.addDirective(
          name,
          text.substring(directive.end(), lines.get(row).contentEnd()).strip(),
          lines.subList(row + 1, end));
      return end;
    }
    return OPAQUE.contains(name) ? end : readAfter(directive.end(), row, end, depth);
  }

  /** The text after a marker says how deep the other lines of its item are. */
  private int readItem(int offset, int row, int to, int margin, int depth) {
    if (offset == lines.get(row).contentEnd()) {
      return readAfter(offset, row, endOfIndented(row + 1, to, margin), depth);
    }
    for (; starts[row] < offset; starts[row]++) {
      columns[row] +=
          text.charAt(starts[row]) == '\t' ? Listing.TAB_STOP - columns[row] % Listing.TAB_STOP : 1;
    }
    int end = endOfIndented(row + 1, to, columns[row] - 1);
    readBody(row, end, columns[row], depth + 1);
    return end;
  }

  /** The rest of a first line counts as being as deep as the least of the lines below it. */
  private int readAfter(int offset, int row, int end, int depth) {
    int margin = end > row + 1 ? marginOf(row + 1, end) : columns[row];
    starts[row] = offset;
    columns[row] = offset == lines.get(row).contentEnd() ? BLANK : margin;
    readBody(row, end, margin, depth + 1);
    return end;
  }

  private int readGrid(int row, int end) {
    for (Line line : lines.subList(row, end)) {
      Matcher directive = line.matcher(CODE_IN_GRID, text);
      if (directive.find()) {
        page.omit(
            new Span(directive.start(), directive.end()),
            directive.group(1),
            "It is in a cell of a grid table.");
      }
    }
    return end;
  }

  /** A title, a term with its definition, or a paragraph. */
  private int readText(int row, int to, int margin, int depth) {
    if (isAdornment(row, to, 4) && isText(row + 1, to) && isAdornment(row + 2, to, 4)) {
      return readTitle(row, row + 1, depth);
    }
    int length = text.substring(starts[row], lines.get(row).contentEnd()).strip().length();
    if (isAdornment(row + 1, to, Math.min(4, length)) && columns[row + 1] == margin) {
      return readTitle(row, row, depth);
    }
    int end = row + 1;
    while (end < to && columns[end] == margin) {
      end++;
    }
    boolean isTerm = end == row + 1 && isText(end, to);
    int last = Skip.back(text, lines.get(end - 1).contentEnd(), Lines::isBlank);
    if (isTerm || !text.startsWith("::", last - 2) || text.startsWith("\\", last - 3)) {
      return end;
    }
    int literalEnd = endOfIndented(end, to, margin);
    code.add("", lines.subList(end, literalEnd), Map.of());
    return literalEnd;
  }

  private int readTitle(int first, int name, int depth) {
    if (depth == 0) {
      String style = text.charAt(starts[name + 1]) + (first < name ? " above" : "");
      if (!styles.contains(style)) {
        styles.add(style);
      }
      page.heading(
          styles.indexOf(style),
          starts[first],
          new Span(starts[name], lines.get(name).contentEnd()));
    }
    return name + 2;
  }

  /** A sentence may start like a numbered item, and then goes on at the margin. */
  private boolean isItem(int row, int to, int margin) {
    return row + 1 >= to || columns[row + 1] > margin || at(row + 1, NUMBER).lookingAt();
  }

  private boolean isAdornment(int row, int to, int shortest) {
    return isText(row, to)
        && at(row, ADORNMENT).lookingAt()
        && lines.get(row).contentEnd() - starts[row] >= shortest;
  }

  private boolean isText(int row, int to) {
    return row < to && columns[row] != BLANK;
  }

  private int endOfText(int row, int to) {
    int end = row;
    while (isText(end, to)) {
      end++;
    }
    return end;
  }

  /** The row after the last one with text, of those from a row on that are deeper than a margin. */
  private int endOfIndented(int from, int to, int margin) {
    int end = from;
    for (int row = from; row < to && columns[row] > margin; row++) {
      end = columns[row] == BLANK ? end : row + 1;
    }
    return end;
  }

  private int marginOf(int from, int to) {
    return Arrays.stream(columns, from, to).min().orElse(0);
  }

  private Matcher at(int row, Pattern pattern) {
    return pattern.matcher(text).region(starts[row], lines.get(row).contentEnd());
  }
}
