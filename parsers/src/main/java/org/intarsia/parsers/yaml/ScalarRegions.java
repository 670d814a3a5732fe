package org.intarsia.parsers.yaml;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Makes a region of a YAML scalar in any of the five styles. */
final class ScalarRegions {
  /** What can end a plain scalar or turn it into something else. */
  private static final String PLAIN_DELIMITERS = "\n:#,[]{}\"'&*!|>%@`";

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U00((?:0\\p{XDigit}|10)\\p{XDigit}{4})|([\"\\\\/"
              + " nt]))");

  private ScalarRegions() {}

  /** Nothing, if no value is written. */
  static Optional<Region.Builder> region(String text, ScalarEvent scalar, String language) {
    int end = scalar.getEndMark().orElseThrow().getIndex();
    int start = afterProperties(text, scalar.getStartMark().orElseThrow().getIndex(), end);
    if (start >= end) {
      return Optional.empty();
    }
    ScalarStyle style = scalar.getScalarStyle();
    if (style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED) {
      return block(text, start, scalar, language);
    }
    int quotes = style == ScalarStyle.PLAIN ? 0 : 1;
    Region.Builder region = flow(text, start + quotes, end - quotes, style).asInline(language, "");
    if (style == ScalarStyle.SINGLE_QUOTED) {
      region.escapedBy(plain -> plain.replace("'", "''"));
    } else if (style == ScalarStyle.DOUBLE_QUOTED) {
      region.escapedBy(plain -> plain.replace("\\", "\\\\").replace("\"", "\\\""));
    }
    return Optional.of(
        region.delimitedBy(quotes == 0 ? PLAIN_DELIMITERS : "\n").without(Feature.FORMATTING));
  }

  /** Passes over an anchor and a tag. */
  private static int afterProperties(String text, int from, int end) {
    int at = from;
    while (at < end && "&!#".indexOf(text.charAt(at)) >= 0) {
      at = text.charAt(at) == '#' ? Lines.end(text, at) : at;
      at = Skip.over(text, at, c -> !Character.isWhitespace(c));
      at = Skip.over(text, at, Character::isWhitespace);
    }
    return at;
  }

  private static Excerpt flow(String text, int start, int end, ScalarStyle style) {
    Excerpt excerpt = new Excerpt(text, start, end);
    Matcher escape = ESCAPE.matcher(text);
    for (int at = start; at < end; ) {
      char c = text.charAt(at);
      int next = Math.max(at + 1, Math.min(end, Lines.afterBlanks(text, at)));
      boolean escapes = style == ScalarStyle.DOUBLE_QUOTED && c == '\\';
      if (Lines.isBreak(c)
          || ((c == ' ' || c == '\t' || escapes)
              && next < end
              && Lines.isBreak(text.charAt(next)))) {
        int breaks = 0;
        for (next = Lines.end(text, at); next < end && Lines.isBreak(text.charAt(next)); breaks++) {
          next = Math.min(end, Lines.afterBlanks(text, Lines.next(text, next)));
        }
        excerpt.decode(at, next, breaks == 1 && !escapes ? " " : "\n".repeat(breaks - 1));
      } else if (escapes && escape.region(at, end).lookingAt()) {
        next = escape.end();
        excerpt.decode(at, next, valueOf(escape));
      } else if (style == ScalarStyle.SINGLE_QUOTED && c == '\'' && next < end) {
        excerpt.decode(at, ++next, "'");
      }
      at = next;
    }
    return excerpt;
  }

  private static String valueOf(Matcher escape) {
    String simple = escape.group(4);
    if (simple != null) {
      return simple.replace('n', '\n').replace('t', '\t');
    }
    return Character.toString(Integer.parseInt(escape.group().substring(2), 16))
        .replace('\r', '\n');
  }

  private static Optional<Region.Builder> block(
      String text, int header, ScalarEvent scalar, String language) {
    int start = Lines.next(text, header);
    if (start == Lines.end(text, header)) {
      return Optional.empty();
    }
    int indent = indentOf(text, header, scalar.getValue());
    int limit = scalar.getEndMark().orElseThrow().getIndex();
    int end = start;
    for (int line = start; line < text.length(); line = Lines.next(text, line)) {
      if (!Lines.isBlankFrom(text, line) && (line >= limit || spacesAt(text, line) < indent)) {
        break;
      }
      // A blank line at the end counts if it is indented, since that is where one types.
      end = spacesAt(text, line) >= indent ? Lines.next(text, line) : end;
    }
    Excerpt excerpt = new Excerpt(text, start, end);
    boolean folded = scalar.getScalarStyle() == ScalarStyle.FOLDED;
    if (folded) {
      fold(text, new Span(start, end), indent, excerpt);
    }
    Region.Builder region = excerpt.asLines(language, " ".repeat(indent));
    return Optional.of(folded ? region.delimitedBy("\n").without(Feature.FORMATTING) : region);
  }

  /** The header may say that the first line's indentation is partly content. */
  private static int indentOf(String text, int header, String value) {
    int line = Lines.next(text, header);
    if (value.isBlank()) {
      int headerLine = Lines.start(text, header);
      int key = Skip.over(text, headerLine, " -");
      return Math.max(
          key - headerLine + 2, Lines.isBlankFrom(text, line) ? spacesAt(text, line) : 0);
    }
    while (line < text.length() && Lines.isBlankFrom(text, line)) {
      line = Lines.next(text, line);
    }
    int firstOfValue = Lines.start(value, value.length() - value.stripLeading().length());
    return Math.max(1, spacesAt(text, line) - spacesAt(value, firstOfValue));
  }

  /**
   * Between two lines that are not indented further, one line break is a space and more lose one.
   */
  private static void fold(String text, Span lines, int indent, Excerpt excerpt) {
    int previousEnd = -1;
    int blankLines = 0;
    for (int line = lines.start(); line < lines.end(); line = Lines.next(text, line)) {
      if (Lines.isBlankFrom(text, line)) {
        blankLines++;
        continue;
      }
      boolean folds = Lines.afterBlanks(text, line) == line + indent;
      if (folds && previousEnd >= 0) {
        excerpt.decode(previousEnd, line + indent, blankLines == 0 ? " " : "\n".repeat(blankLines));
      }
      previousEnd = folds ? Lines.end(text, line) : -1;
      blankLines = 0;
    }
  }

  private static int spacesAt(String text, int start) {
    return Skip.over(text, start, " ") - start;
  }
}
