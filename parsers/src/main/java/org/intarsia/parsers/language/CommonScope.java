package org.intarsia.parsers.language;

import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.parsers.language.Scan.Declaration;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The rules for scanning a block that do not depend on its language: common ways to declare a name,
 * and signs that code is only a {@linkplain Framing sketch}.
 */
final class CommonScope {
  private static final Set<String> DEFINES =
      Tokens.setOf("let var val const func struct enum data type my");
  private static final Set<String> ASSIGNS =
      Tokens.setOf("def defn defmodule function class module sub local set");
  private static final Set<String> IMPORTS =
      Tokens.setOf("import using use require library open include");
  private static final Pattern INDENTED_DOTS = Pattern.compile("(?m)^[ \\t]++(?:\\.\\.\\.|…)$");

  private static final Set<String> COMMANDS =
      Tokens.setOf(
          "$ npm npx yarn pnpm bun deno node pip pip3 pipx uv conda poetry python python3 git brew sudo");

  private static final Set<String> OPERATORS =
      Tokens.setOf("in is as if and or not instanceof satisfies");

  private static final Set<String> ALIGNED_IN_CODE =
      Tokens.setOf(
          "in is as if else and or not import from const let var static readonly async extends");

  /** A comment after which the block shows a result, and no more code. */
  private static final Pattern BEFORE_OUTPUT =
      Pattern.compile(
          "(?i)(?:=> ?[{\\[]|\\b(?:results in|outputs|prints|(?:translate|compile)[sd] to|becomes|yields|produces):)\\s*+$");

  /** As in {@code app.py:4}, with which a trace or a log starts. */
  private static final Pattern PLACE_IN_FILE =
      Pattern.compile("[\\w/-]++\\.(?:py|[cm]?[jt]sx?):\\d");

  private static final Pattern WARNS_OFF =
      Pattern.compile(
          "(?i)\\b(?:(?:never|don't|do not) do this|this (?:won't|will not) (?:work|compile))");

  private CommonScope() {}

  /** Whether a block shows, in a way that languages share, that it is not to be run as it is. */
  static boolean isNotMeantToRun(Tokens tokens) {
    return startsWithCommand(tokens)
        || PLACE_IN_FILE.matcher(tokens.source()).lookingAt()
        || isWrongOnPurpose(tokens)
        || announcesOutput(tokens)
        || tokens.any(i -> isCellGap(tokens, i) && isCellGap(tokens, i + 1));
  }

  /**
   * Whether a wide gap and no operator follows a token, as between the cells of a printed table.
   */
  private static boolean isCellGap(Tokens tokens, int index) {
    Token next = tokens.get(index + 1);
    return isCell(tokens.get(index))
        && isCell(next)
        && !next.startsLine()
        && tokens.source().startsWith("  ", tokens.get(index).end())
        && !hasCommentAfter(tokens, index);
  }

  private static boolean isCell(Token token) {
    return token.is(Kind.NUMBER) || (token.is(Kind.WORD) && !token.isIn(ALIGNED_IN_CODE));
  }

  /** Whether a comment says that the block shows how not to do it. */
  private static boolean isWrongOnPurpose(Tokens tokens) {
    return tokens.comments().stream()
        .anyMatch(comment -> WARNS_OFF.matcher(comment.in(tokens.source())).find());
  }

  /** Whether a comment leads to a result, and the very next line is not a comment too. */
  private static boolean announcesOutput(Tokens tokens) {
    String text = tokens.source();
    return tokens.comments().stream()
        .anyMatch(
            comment -> {
              int next = tokens.indexAt(comment.end());
              return next < tokens.size()
                  && text.substring(comment.end(), tokens.get(next).start()).isBlank()
                  && BEFORE_OUTPUT.matcher(comment.in(text)).find();
            });
  }

  /** Whether a block is a command line under another language's label. */
  private static boolean startsWithCommand(Tokens tokens) {
    Token second = tokens.get(1);
    boolean isOption = second.is("-") && tokens.get(2).start() == second.end();
    return tokens.get(0).isIn(COMMANDS)
        && !second.startsLine()
        && second.start() > tokens.get(0).end()
        && ((second.is(Kind.WORD) && !second.isIn(OPERATORS)) || isOption);
  }

  /** An arrow, or a line of a box or a tree. */
  static boolean isDrawn(Token token) {
    char first = token.text().isEmpty() ? ' ' : token.text().charAt(0);
    return (first >= '←' && first <= '⇿') || (first >= '─' && first <= '╿');
  }

  static boolean hasCommentAfter(Tokens tokens, int index) {
    return !tokens
        .source()
        .substring(tokens.get(index).end(), tokens.get(index + 1).start())
        .isBlank();
  }

  static Scan scan(Tokens tokens) {
    Scan scan = new Scan(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is(Kind.WORD) && !tokens.get(i - 1).is(".")) {
        scan.mention(token, "");
        if (tokens.isTopLevel(i)) {
          readTopLevel(tokens, i, scan);
        }
      }
    }
    if (hasElision(tokens)) {
      scan.framedAs(Framing.SKETCH);
    }
    return scan;
  }

  private static void readTopLevel(Tokens tokens, int index, Scan scan) {
    Token word = tokens.get(index);
    Token before = tokens.get(index - 1);
    Token after = tokens.get(index + 1);
    if (word.startsLine() && word.isIn(IMPORTS)) {
      scan.markAmbient();
    } else if (before.isIn(DEFINES) && before.startsLine() && tokens.column(index - 1) == 0) {
      scan.declare(word.text(), Declaration.DEFINED);
    } else if (before.isIn(ASSIGNS) || (word.startsLine() && after.isAny("=", "<", ":"))) {
      scan.declare(word.text(), Declaration.UPDATED);
    }
  }

  /** For a language whose strings and comments are unknown, so that brackets say nothing. */
  static Scan scanText(String text) {
    Scan scan = new Scan();
    if ((text.contains("...") || text.contains("…")) && INDENTED_DOTS.matcher(text).find()) {
      scan.framedAs(Framing.SKETCH);
    }
    return scan;
  }

  /** Whether dots stand where code was left out: alone on a line, in braces, or as a value. */
  static boolean hasElision(Tokens tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Token before = tokens.get(i - 1);
      Token after = tokens.get(i + 1);
      boolean opens =
          tokens.get(i).startsLine() || before.isAny("{", "=") || before.isAny(":", ";");
      boolean closes = after.startsLine() || after.isAny("}", ";");
      if (tokens.get(i).is("…") || (tokens.get(i).is("...") && opens && closes)) {
        return true;
      }
    }
    return false;
  }
}
