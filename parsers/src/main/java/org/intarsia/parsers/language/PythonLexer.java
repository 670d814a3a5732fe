package org.intarsia.parsers.language;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Splits Python into tokens. A notebook's {@code %magic} and {@code !command} are directives. */
final class PythonLexer extends Lexer {
  static final Set<String> KEYWORDS =
      Tokens.setOf(
          "and as assert async await break class continue def del elif else except finally for from"
              + " global if import in is lambda not or pass raise return try while with yield None"
              + " True False");

  private static final Set<String> PAIRS =
      Tokens.setOf("== != <= >= -> := += -= *= /= |= &= %= ^=");

  /**
   * Whether a bracket is known to be left open, so that a word at the margin is a new statement.
   */
  private final boolean recovers;

  PythonLexer(Syntax syntax, String text, boolean recovers) {
    super(syntax, text);
    this.recovers = recovers;
  }

  @Override
  int readToken(int start) {
    char first = text.charAt(start);
    if (Character.isJavaIdentifierPart(first)) {
      if (recovers && start > 0 && Lines.isBreak(text.charAt(start - 1))) {
        tokens.abandon(tokens.last().end());
      }
    } else if ("%!?".indexOf(first) >= 0 && startsMagic(start)) {
      int end = Lines.end(text, start);
      while (text.charAt(end - 1) == '\\' && end < text.length()) {
        end = Lines.end(text, Lines.next(text, end));
      }
      return tokens.add(Kind.DIRECTIVE, start, end);
    } else if (PAIRS.contains(StringUtils.mid(text, start, 2))) {
      return tokens.add(Kind.MARK, start, start + 2);
    }
    return super.readToken(start);
  }

  private boolean startsMagic(int at) {
    return !tokens.isInBracket()
        && (tokens.last().is("=") || (tokens.startsLine(at) && !tokens.last().is("\\")));
  }
}
