package org.intarsia.parsers.lexing;

import java.util.Optional;
import org.intarsia.parsers.lexing.Token.Kind;

/**
 * A lexer for the many languages that differ only in their comments and quotes.
 *
 * @param lineComment what starts a comment that runs to the end of the line
 * @param cStyle whether there are block comments and preprocessor lines as in C
 */
public record PlainLexer(String lineComment, boolean cStyle) {
  public static final PlainLexer C = new PlainLexer("//", true);
  public static final PlainLexer HASH = new PlainLexer("#", false);
  public static final PlainLexer DASHES = new PlainLexer("--", false);
  public static final PlainLexer SEMICOLON = new PlainLexer(";", false);

  private static final String TEXT_BLOCK = "\"\"\"";

  /** The lexer of a language, if it is one of these. */
  public static Optional<PlainLexer> of(String language) {
    return Optional.ofNullable(
        switch (language) {
          case "c",
              "cpp",
              "go",
              "rust",
              "java",
              "kotlin",
              "scala",
              "csharp",
              "dart",
              "zig",
              "swift",
              "groovy" ->
              C;
          case "r",
              "julia",
              "ruby",
              "perl",
              "powershell",
              "fish",
              "elixir",
              "coffeescript",
              "graphql" ->
              HASH;
          case "lua", "haskell", "sql" -> DASHES;
          case "clojure" -> SEMICOLON;
          default -> null;
        });
  }

  public Tokens read(String text) {
    Tokens.Builder tokens = new Tokens.Builder(text);
    int at = 0;
    while (at < text.length()) {
      at = Character.isWhitespace(text.charAt(at)) ? at + 1 : readToken(text, at, tokens);
    }
    return tokens.build();
  }

  private int readToken(String text, int start, Tokens.Builder tokens) {
    char first = text.charAt(start);
    if (text.startsWith(lineComment, start) && !isInUrl(text, start)) {
      tokens.comment(start, Lines.end(text, start));
      return Lines.end(text, start);
    }
    if (cStyle && text.startsWith("/*", start)) {
      int closer = text.indexOf("*/", start + 2);
      int end = closer < 0 ? text.length() : closer + 2;
      tokens.comment(start, end);
      if (closer < 0) {
        tokens.missing(end, "*/");
      }
      return end;
    }
    if (first == '"' || first == '`' || (first == '\'' && isQuote(text, start, tokens))) {
      String quote = text.startsWith(TEXT_BLOCK, start) ? TEXT_BLOCK : String.valueOf(first);
      return readString(text, start, start, quote, tokens);
    }
    if (Character.isJavaIdentifierPart(first)) {
      int end = wordEnd(text, start);
      tokens.add(Character.isDigit(first) ? Kind.NUMBER : Kind.WORD, start, end);
      return end;
    }
    if (text.startsWith("...", start)) {
      tokens.add(Kind.MARK, start, start + 3);
      return start + 3;
    }
    tokens.punctuation(start);
    return start + 1;
  }

  public static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /**
   * Adds a string with backslash escapes. One in single or double quotes ends with its line.
   *
   * @param start where its prefix starts, if it has one
   * @return where it ends
   */
  public static int readString(
      String text, int start, int quoteAt, String quote, Tokens.Builder tokens) {
    boolean oneLine = quote.equals("\"") || quote.equals("'");
    int at = quoteAt + quote.length();
    while (at < text.length()
        && !text.startsWith(quote, at)
        && !(oneLine && Lines.isBreak(text.charAt(at)))) {
      at += text.charAt(at) != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
    }
    boolean closed = text.startsWith(quote, at);
    int end = closed ? at + quote.length() : Math.min(at, text.length());
    tokens.add(Kind.STRING, start, end);
    if (!closed) {
      tokens.missing(end, quote);
    }
    return end;
  }

  /** As in an unquoted {@code url(https://…)} of a style sheet. */
  private static boolean isInUrl(String text, int slashes) {
    return text.startsWith("://", slashes - 1) || text.startsWith("url(//", slashes - 4);
  }

  /** An apostrophe is also a prime, a lifetime, a quoted form or a separator of digits. */
  private static boolean isQuote(String text, int at, Tokens.Builder tokens) {
    boolean followsOperand =
        tokens.last().end() == at && !tokens.last().is(Kind.OPEN) && !tokens.last().is(Kind.MARK);
    boolean isLifetime =
        (tokens.last().is("&") || tokens.last().is("<")) && !text.startsWith("'", at + 2);
    int next = at + 1;
    while (next < text.length() && text.charAt(next) != '\'' && !Lines.isBreak(text.charAt(next))) {
      next++;
    }
    return !followsOperand && !isLifetime && text.startsWith("'", next);
  }
}
