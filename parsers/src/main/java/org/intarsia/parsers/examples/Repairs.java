package org.intarsia.parsers.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Proposes the ways in which one slip of the hand could have caused a syntax error. Code with a
 * mistake is one such repair away from code that parses. Output, commands and notations are not.
 */
final class Repairs {
  private static final Set<String> KEYWORDS =
      Tokens.setOf(
          "async await class const def elif else except export extends finally from function import"
              + " interface lambda let raise return while");
  private static final Set<String> CONTINUES =
      Tokens.setOf("and as async await else for if in instanceof is lambda not or satisfies");
  private static final Set<String> STARTS_CODE =
      Tokens.setOf("async const def export for from if import let return var while");
  private static final String STEP = "    ";

  private final Tokens tokens;
  private final String code;
  private final int error;
  private final List<List<Edit>> found = new ArrayList<>();

  private Repairs(Tokens tokens, int errorAt) {
    this.tokens = tokens;
    this.code = tokens.source();
    int next = tokens.indexAt(errorAt);
    this.error = next > 0 && tokens.get(next - 1).end() > errorAt ? next - 1 : next;
  }

  /** Each repair is a list of edits, since an author makes the same slip down a whole list. */
  static List<List<Edit>> near(Tokens tokens, int errorAt, List<String> closingWords) {
    Repairs repairs = new Repairs(tokens, errorAt);
    repairs.ofBrackets();
    repairs.ofSeparators();
    repairs.ofWords();
    repairs.ofIndentation();
    closingWords.forEach(repairs::ofLeftOut);
    return repairs.found.stream().filter(each -> !each.isEmpty()).distinct().toList();
  }

  /** A line that starts with such a keyword is meant as code, however far it is from parsing. */
  static boolean isNeedless(Tokens tokens, int errorAt) {
    int last = Math.min(errorAt, tokens.last().start());
    return tokens.get(tokens.indexAt(Lines.start(tokens.source(), last))).isIn(STARTS_CODE);
  }

  /** A parser blames the place where the word is missing, or the start of what it would close. */
  private void ofLeftOut(String word) {
    IntStream.of(error - 1, lastOnLine(error), tokens.size() - 1)
        .forEach(at -> add(after(at, " " + word)));
  }

  private void ofBrackets() {
    if (tokens.isBalanced()) {

      return;
    }
    found.add(tokens.repairs());
    found.add(editsAt(i -> isStray(tokens.get(i)), this::without));
    for (int at = error - 1; at <= error; at++) {
      if (tokens.get(at).isAny("(", "[", "{", ")", "]", "}")) {
        add(without(at));
      }
    }
    for (Edit closer : tokens.repairs().stream().limit(2).toList()) {
      add(after(error - 1, closer.text()));
      add(after(lastOnLine(error), closer.text()));
      add(after(lastOnLine(error) - 1, closer.text()));
      if (isStray(tokens.get(error))) {
        add(inPlaceOf(error, closer.text()));
      }
    }
    if (isStray(tokens.get(error)) || tokens.get(error).is(Kind.CLOSE)) {
      add(after(error - 1, "}"));
      add(inPlaceOf(error, "}"));
    }
  }

  private void ofSeparators() {
    Token before = tokens.get(error - 1);
    int list = tokens.get(error).is(Kind.CLOSE) ? tokens.partner(error) : tokens.parent(error);
    found.add(
        editsAt(
            i -> list != Tokens.NONE && tokens.parent(i) == list && lacksComma(i),
            i -> after(i - 1, ",")));
    // A parser may blame the bracket that opens a list for what is wrong anywhere inside it.
    found.add(
        editsAt(
            i -> i > error && i < tokens.after(error) && lacksComma(i), i -> after(i - 1, ",")));
    found.add(
        editsAt(i -> tokens.get(i).is(",") && tokens.get(i + 1).is(Kind.CLOSE), this::without));
    if (list != Tokens.NONE && endsValue(before)) {
      add(after(error - 1, ","));
      if (tokens.get(error).is(Kind.STRING) || tokens.get(error).is(Kind.NUMBER)) {
        add(without(error));
      }
      add(after(error - 1, tokens.get(list - 1).is("for") ? ";" : ":"));
    } else if (tokens.get(error).startsLine()) {
      add(after(error - 1, ":"));
    }
    for (int at = error - 1; at <= error; at++) {
      if (tokens.get(at).isAny(",", ";", ".", "=")
          || (tokens.get(at).is(":") && tokens.get(at - 1).isAny(")", ":"))) {
        add(without(at));
      }
    }
    // A list of calls with no semicolon at all is a notation.
    for (int last = error - 1; last <= error; last++) {
      if (tokens.get(last + 1).startsLine() && tokens.any(i -> tokens.get(i).is(";"))) {
        add(after(last, ";"));
      }
    }
    if (list != Tokens.NONE && tokens.get(error).isAny(";", "=")) {
      add(inPlaceOf(error, tokens.get(error).is(";") ? "," : ":"));
    }
  }

  private void ofWords() {
    Token before = tokens.get(error - 1);
    Token at = tokens.get(error);
    if (!endsValue(before) || before.isIn(KEYWORDS)) {
      // An operand or a name is missing.
      add(after(error - 1, before.is(Kind.WORD) || before.is(".") ? " x" : " 1"));
      if (at.is(Kind.WORD)) {
        add(inPlaceOf(error, '"' + at.text() + '"'));
      }
    }
    for (int i = error - 1; i <= error; i++) {
      int index = i;
      KEYWORDS.stream()
          .sorted()
          .filter(keyword -> Spelling.isTypoOf(tokens.get(index).text(), keyword))
          .forEach(keyword -> add(inPlaceOf(index, keyword)));
    }
    if (before.is("print")) {
      found.add(List.of(after(error - 1, "("), after(lastOnLine(error), ")")));
    }
  }

  /** The line with the error goes to the depth of the one above it, or one step deeper. */
  private void ofIndentation() {
    if (error > 0 && error < tokens.size() && tokens.startsLogicalLine(error)) {
      int above = error - 1;
      while (above > 0 && !tokens.startsLogicalLine(above)) {
        above--;
      }
      int start = tokens.get(error).start();
      String indent =
          code.substring(Lines.start(code, tokens.get(above).start()), tokens.get(above).start());
      add(
          new Edit(
              Lines.start(code, start),
              start,
              tokens.get(error - 1).is(":") ? indent + STEP : indent));
    }
  }

  private boolean lacksComma(int index) {
    Token token = tokens.get(index);
    boolean isAtom = token.is(Kind.STRING) || token.is(Kind.NUMBER) || token.is(Kind.WORD);
    return (token.startsLine() || (isAtom && tokens.get(error).is(Kind.OPEN)))
        && endsValue(tokens.get(index - 1))
        && !tokens.get(index - 1).isIn(CONTINUES)
        && !token.isIn(CONTINUES)
        && !token.is(Kind.MARK)
        && !token.is(Kind.CLOSE);
  }

  private static boolean endsValue(Token token) {
    return !token.is(Kind.MARK) && !token.is(Kind.OPEN) && !token.is(Kind.NONE);
  }

  private static boolean isStray(Token token) {
    return token.is(Kind.MARK) && token.isAny(")", "]", "}");
  }

  private int lastOnLine(int index) {
    int last = Math.min(index, tokens.size() - 1);
    while (!tokens.get(last + 1).startsLine()) {
      last++;
    }
    return last;
  }

  private List<Edit> editsAt(IntPredicate where, IntFunction<Edit> edit) {
    return IntStream.range(0, tokens.size()).filter(where).mapToObj(edit).toList();
  }

  private void add(Edit edit) {
    found.add(List.of(edit));
  }

  private Edit after(int index, String text) {
    int end = index < 0 ? 0 : tokens.get(index).end();
    return new Edit(end, end, text);
  }

  private Edit without(int index) {
    return inPlaceOf(index, "");
  }

  private Edit inPlaceOf(int index, String text) {
    return new Edit(tokens.get(index).start(), tokens.get(index).end(), text);
  }
}
