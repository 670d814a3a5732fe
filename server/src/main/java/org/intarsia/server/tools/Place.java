package org.intarsia.server.tools;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.CommandException;
import org.jspecify.annotations.Nullable;

/** A position in a file, given by line and column or by the text that is there. */
public record Place(
    @About(Place.PATH) String path,
    @About(value = Place.LINE, min = 1) @Nullable Integer line,
    @About(value = Place.COLUMN, min = 1) @Nullable Integer column,
    @About(Place.SYMBOL) @Nullable String symbol) {
  static final String PATH = "The file, from the project's root.";
  static final String LINE = "The line, from 1.";
  static final String COLUMN = "The column, from 1, in characters.";
  static final String SYMBOL =
      "In place of column: a name or text in the code, on that line if one is given.";

  /** The offset that the numbers give, or else the symbol's first occurrence within some code. */
  Span in(Source source, List<Span> code) {
    Text text = source.text();
    if (line != null && line > text.lineCount()) {
      throw CommandException.invalidInput(
          source.name() + " ends before line " + line + ".",
          "Lines count from 1 to " + text.lineCount() + ".");
    } else if (line != null && column != null) {
      return Span.at(text.offsetOf(new Position(line - 1, column - 1), PositionEncoding.UTF_32));
    } else if (symbol == null || symbol.isBlank()) {
      throw CommandException.invalidInput(
          "No place is given.", "Give `symbol`, or `line` and `column`.");
    }
    List<Span> searched =
        line == null ? code : List.of(new Span(text.lineStart(line - 1), text.lineEnd(line - 1)));
    Matcher matcher = asWholeWords(symbol).matcher(text.content());
    for (Span span : searched) {
      if (matcher.region(span.start(), span.end()).find()) {
        return new Span(matcher.start(), matcher.end());
      }
    }
    throw new CommandException(
        CommandException.Code.NOT_FOUND,
        "`%s` is not %s of %s."
            .formatted(symbol, line == null ? "in the code" : "on line " + line, source.name()),
        "`symbols` lists the names that a file declares.");
  }

  private static Pattern asWholeWords(String text) {
    String before = Character.isJavaIdentifierPart(text.charAt(0)) ? "(?<![\\p{L}\\w])" : "";
    String after =
        Character.isJavaIdentifierPart(text.charAt(text.length() - 1)) ? "(?![\\p{L}\\w])" : "";
    return Pattern.compile(before + Pattern.quote(text) + after);
  }
}
