package org.intarsia.parsers.doccomments;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Tokens;

/**
 * A doc comment or a docstring.
 *
 * @param span what is between its delimiters
 * @param lines their content is what follows the mark that each starts with
 */
record Comment(Span span, List<Line> lines, boolean hasEscapes) {
  /** Those between slashes and stars, and in Rust and Java each run of lines with three slashes. */
  static List<Comment> in(Tokens tokens, String language) {
    String text = tokens.source();
    boolean hasLineForm = language.equals("rust") || language.equals("java");
    List<Comment> comments = new ArrayList<>();
    List<Line> run = new ArrayList<>();
    for (Span each : tokens.comments()) {
      String opener = text.substring(each.start(), Math.min(each.end(), each.start() + 4));
      int line = Skip.back(text, each.start(), Lines::isBlank);
      boolean isDocLine =
          hasLineForm
              && opener.matches("(?s)//[/!](?!/).?")
              && (line == 0
                  || Lines.isBreak(text.charAt(line - 1))
                  || text.charAt(line - 1) == '\uFEFF');
      if (!run.isEmpty() && !(isDocLine && run.get(run.size() - 1).end() == line)) {
        comments.add(ofRun(run));
        run.clear();
      }
      if (isDocLine) {
        run.add(Line.at(text, line).without(each.start() + 3 - line));
      } else if (opener.matches("(?s)/\\*[*!].")
          && each.length() > 4
          && text.startsWith("*/", each.end() - 2)) {
        Span inside = new Span(each.start() + 3, each.end() - 2);
        comments.add(
            new Comment(
                inside,
                Line.in(text, inside).stream().map(it -> afterStar(text, it)).toList(),
                false));
      }
    }
    if (!run.isEmpty()) {
      comments.add(ofRun(run));
    }
    return comments;
  }

  private static Comment ofRun(List<Line> lines) {
    return new Comment(
        new Span(lines.get(0).start(), lines.get(lines.size() - 1).end()),
        List.copyOf(lines),
        false);
  }

  private static Line afterStar(String text, Line line) {
    int star = Lines.afterBlanks(text, line.start());
    return star < line.contentEnd() && text.charAt(star) == '*'
        ? line.without(star + 1 - line.start())
        : line;
  }
}
