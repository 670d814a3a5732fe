package org.intarsia.parsers.language;

import java.util.Locale;
import java.util.Set;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.PlainLexer;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Reads Python. A notebook's {@code %magic} and {@code !command} are directives. */
public final class PythonTokens {
  public static final Set<String> KEYWORDS =
      Tokens.setOf(
          "and as assert async await break class continue def del elif else except finally for from"
              + " global if import in is lambda not or pass raise return try while with yield None"
              + " True False");

  private static final Set<String> STRING_PREFIXES = Tokens.setOf("r b u f t rb br rf fr rt tr");
  private static final Set<String> PAIRS =
      Tokens.setOf("== != <= >= -> := += -= *= /= |= &= %= ^=");

  private final String text;
  private final Tokens.Builder tokens;
  private final boolean recovers;

  private PythonTokens(String text, boolean recovers) {
    this.text = text;
    this.tokens = new Tokens.Builder(text);
    this.recovers = recovers;
  }

  public static Tokens read(String text) {
    Tokens tokens = new PythonTokens(text, false).readAll();
    return tokens.repairs().isEmpty() ? tokens : new PythonTokens(text, true).readAll();
  }

  /** Whether a token is the first of a logical line. */
  public static boolean startsStatement(Tokens tokens, int index) {
    Token token = tokens.get(index);
    return token.startsLine()
        && tokens.parent(index) == Tokens.NONE
        && !token.is(Kind.CLOSE)
        && !tokens.get(index - 1).is("\\");
  }

  private Tokens readAll() {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      at = Character.isWhitespace(c) || c == '\uFEFF' ? at + 1 : readToken(at);
    }
    return tokens.build();
  }

  private int readToken(int start) {
    char first = text.charAt(start);
    if (first == '#') {
      tokens.comment(start, Lines.end(text, start));
      return Lines.end(text, start);
    }
    if (first == '"' || first == '\'') {
      return readString(start, start);
    }
    if (Character.isJavaIdentifierPart(first)) {
      return readWord(start);
    }
    if ("%!?".indexOf(first) >= 0 && startsMagic(start)) {
      int end = Lines.end(text, start);
      while (text.charAt(end - 1) == '\\' && end < text.length()) {
        end = Lines.end(text, Lines.next(text, end));
      }
      tokens.add(Kind.DIRECTIVE, start, end);
      return end;
    }
    String pair = text.substring(start, Math.min(text.length(), start + 2));
    int length = text.startsWith("...", start) ? 3 : PAIRS.contains(pair) ? 2 : 1;
    if (length > 1) {
      tokens.add(Kind.MARK, start, start + length);
    } else {
      tokens.punctuation(start);
    }
    return start + length;
  }

  private boolean startsMagic(int at) {
    return !tokens.isInBracket()
        && (tokens.last().is("=") || (tokens.startsLine(at) && !tokens.last().is("\\")));
  }

  private int readWord(int start) {
    // Where a bracket is known to be left open, a word at the margin is a new statement.
    if (recovers && start > 0 && Lines.isBreak(text.charAt(start - 1))) {
      tokens.abandon(tokens.last().end());
    }
    int end = PlainLexer.wordEnd(text, start);
    boolean quoted = text.startsWith("\"", end) || text.startsWith("'", end);
    if (quoted && STRING_PREFIXES.contains(text.substring(start, end).toLowerCase(Locale.ROOT))) {
      return readString(start, end);
    }
    tokens.add(Character.isDigit(text.charAt(start)) ? Kind.NUMBER : Kind.WORD, start, end);
    return end;
  }

  private int readString(int start, int quoteAt) {
    String single = text.substring(quoteAt, quoteAt + 1);
    String quote = text.startsWith(single.repeat(3), quoteAt) ? single.repeat(3) : single;
    return PlainLexer.readString(text, start, quoteAt, quote, tokens);
  }
}
