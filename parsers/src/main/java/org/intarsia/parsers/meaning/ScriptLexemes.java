package org.intarsia.parsers.meaning;

import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.parsers.language.ScriptTokens;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.meaning.Lexeme.Kind;

/**
 * The lexemes of JavaScript, TypeScript and JSON. The end of a statement is a gap, whether a
 * semicolon or a line break makes it.
 */
final class ScriptLexemes {
  private static final Set<String> ENDED_BY_BREAK =
      Tokens.setOf("return throw yield break continue");
  private static final Set<String> STEPS = Tokens.setOf("++ --");

  /** JSX reads a line break with the blanks around it as one space, and as none at either end. */
  private static final Pattern LINE_BREAK = Pattern.compile("(?<![ \\t])[ \\t]*+[\\r\\n]\\s*+");

  private ScriptLexemes() {}

  static void read(Lexemes into, String language) {
    Tokens tokens = ScriptTokens.read(into.text(), language);
    PlainLexemes.walk(tokens, into, i -> read(tokens, i, into));
  }

  private static void read(Tokens tokens, int index, Lexemes into) {
    Token token = tokens.get(index);
    Token around = tokens.get(tokens.parent(index));
    if (around.is("`") || around.is("<")) {
      if (token.is(Token.Kind.TEXT) && around.is("<") && !into.lastKey().equals("=")) {
        readChildText(token, into);
      } else {
        Kind kind = token.is(Token.Kind.TEXT) ? Kind.STRING : Kind.CODE;
        into.add(kind, token.start(), token.end(), Lexeme.FREE);
      }
    } else if (!token.is(";") || around.is("(")) {
      boolean ends = !token.is(Token.Kind.CLOSE) && followsEnd(tokens, index, into);
      PlainLexemes.add(token, ends ? Lexeme.BREAK : Lexeme.FREE, into);
    }
  }

  private static boolean followsEnd(Tokens tokens, int index, Lexemes into) {
    Token token = tokens.get(index);
    Token before = tokens.get(index - 1);
    if (before.is(";") || index == 0 || !into.hasBreakBefore(token.start())) {
      return before.is(";");
    }
    boolean endsValue =
        before.isIn(STEPS) || !(before.is(Token.Kind.MARK) || before.is(Token.Kind.OPEN));
    boolean startsValue =
        token.isIn(STEPS) || !(token.is(Token.Kind.MARK) || token.is(Token.Kind.OPEN));
    return before.isIn(ENDED_BY_BREAK) || (endsValue && startsValue);
  }

  private static void readChildText(Token token, Lexemes into) {
    String written = into.text().substring(token.start(), token.end());
    int lead = written.length() - written.stripLeading().length();
    int tail = written.stripTrailing().length();
    int start = Lines.end(written, 0) < lead ? lead : 0;
    int end = Lines.end(written, tail) < written.length() ? tail : written.length();
    if (start < end) {
      String key = LINE_BREAK.matcher(written.substring(start, end)).replaceAll(" ");
      into.add(Kind.CODE, token.start() + start, token.start() + end, key, Lexeme.FREE);
    }
  }
}
