package org.intarsia.parsers.examples;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** Tells whether an example says of one of its lines that it is meant to fail. */
public final class FailureMarks {
  private static final String SIGNS =
      "[❌✗✘✖🚫⛔👎💥]|@ts-(?:expect-error|ignore)|(?:type|pyright): ?ignore";
  private static final String OUTCOMES =
      "\\w*(?:error|exception)\\b|\\b(?:throws?|raises?|fails?)\\b";
  private static final Pattern MARK =
      Pattern.compile(
          "(?iu)"
              + SIGNS
              + "|"
              + OUTCOMES
              + "(?<!handle error|for error|on error)|\\b(?:invalid|illegal|wrong|bad|incorrect|broken|avoid|never|(?:do|does|will|wo|ca|can|is|should) ?n[o'’]t|not (?:allowed|supported|valid|ok)|no longer|deprecated|removed|previously|instead of)\\b|^\\W*+(?:before|old|legacy|from|was|[\\w-]+ v?\\d[\\d.x]*+|v\\d[\\d.x]*+)\\W*+$|^\\W*+(?:before|old)\\b ?[:(-]");
  private static final Pattern MARK_BELOW =
      Pattern.compile(
          "(?iu)^\\W*+(?:(?:this |will )?(?:uncaught )?(?:"
              + OUTCOMES
              + ")|traceback)|^\\W*?(?:\\^|~~)");
  private static final Pattern EXPECTS_FAILURE =
      Pattern.compile("try|raises|assertRaises\\w*|suppress|throws|rejects");

  private final Tokens tokens;
  private final String code;

  public FailureMarks(Tokens tokens) {
    this.tokens = tokens;
    this.code = tokens.source();
  }

  /** A mark covers the line that it is on, the statement below it, or the line just above it. */
  public boolean covers(int offset) {
    int index = Math.min(tokens.indexAt(offset), tokens.size() - 1);
    if (index < 0) {
      return false;
    }
    int lineEnd = Lines.end(code, offset);
    if (hasMark(MARK, Lines.start(code, offset), lineEnd)) {
      return true;
    }
    int below = Lines.afterBlanks(code, Lines.next(code, offset));
    // Such a comment with code right under it belongs to that code.
    boolean isAboutThisLine =
        StringUtils.countMatches(
                    code.substring(lineEnd, tokens.get(tokens.indexAt(lineEnd)).start()), '\n')
                > 2
            || tokens.indexAt(lineEnd) == tokens.size();
    return (isAboutThisLine && hasMark(MARK_BELOW, below, below))
        || isInMarkedStatement(index)
        || isTried(index);
  }

  /**
   * Looks at the line of a token, and at those that open the brackets around it, up to the nearest
   * block.
   */
  private boolean isInMarkedStatement(int index) {
    for (int at = index; at != Tokens.NONE; at = tokens.parent(at)) {
      int first = startOfLine(at);
      while (first > 0 && tokens.get(first).isAny(".", "?.")) {
        first = startOfLine(Math.min(first - 1, openerOf(first - 1)));
      }
      int above = first == 0 ? 0 : Lines.end(code, tokens.get(first - 1).end());
      if (hasMark(MARK, above, tokens.get(first).start())
          || hasMark(MARK, tokens.get(at).end(), Lines.end(code, tokens.get(at).end()))) {
        return true;
      }
      int around = tokens.parent(at);
      if (tokens.get(around).is("{") && tokens.get(around - 1).isAny(")", "=>", "else")) {
        return false;
      }
    }
    return false;
  }

  /** By brackets, or in a language without them by indentation. */
  private boolean isTried(int index) {
    int outermost = index;
    for (int at = tokens.parent(index); at != Tokens.NONE; at = tokens.parent(at)) {
      boolean isExpected =
          tokens.get(at - 1).is("expect")
              && tokens.get(tokens.after(at) + 1).text().matches("toThrow\\w*|rejects");
      if (isExpected || EXPECTS_FAILURE.matcher(tokens.get(at - 1).text()).matches()) {
        return true;
      }
      outermost = at;
    }
    int column = tokens.column(startOfLine(outermost));
    for (int at = outermost; at >= 0 && column > 0; at--) {
      if (tokens.startsLogicalLine(at) && tokens.column(at) < column) {
        column = tokens.column(at);
        int header = at;
        if (tokens.get(at).isAny("try", "with")
            && IntStream.range(at, at + 4)
                .anyMatch(
                    i ->
                        (i == header || tokens.get(header).is("with"))
                            && EXPECTS_FAILURE.matcher(tokens.get(i).text()).matches())) {
          return true;
        }
      }
    }
    return false;
  }

  private int openerOf(int index) {
    return tokens.get(index).is(Token.Kind.CLOSE) ? Math.max(0, tokens.partner(index)) : index;
  }

  private int startOfLine(int index) {
    int first = index;
    while (first > 0 && !tokens.get(first).startsLine()) {
      first--;
    }
    return first;
  }

  private boolean hasMark(Pattern mark, int from, int to) {
    return tokens.comments().stream()
        .anyMatch(
            each ->
                each.start() >= from
                    && each.start() <= to
                    && mark.matcher(StringUtils.left(each.in(code), 400)).find());
  }
}
