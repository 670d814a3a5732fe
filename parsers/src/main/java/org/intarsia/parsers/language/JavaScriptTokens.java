package org.intarsia.parsers.language;

import org.antlr.v4.runtime.Token;
import org.intarsia.parsers.lexing.AntlrInput;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Turns the output of the ANTLR lexer for JavaScript and TypeScript into {@link Tokens}. Template
 * literals and JSX elements count as brackets.
 */
final class JavaScriptTokens {
  private static final String ELEMENT_END = "</>";

  private JavaScriptTokens() {}

  static Tokens read(String text, boolean allowsJsx) {
    JavaScriptLexer lexer = new JavaScriptLexer(AntlrInput.of(text));
    lexer.prepare(text, allowsJsx);
    Tokens.Builder tokens = new Tokens.Builder(text);
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      add(token, text, tokens);
    }
    return tokens.build();
  }

  /** Whether TypeScript holds a whole JSX element, and not just a cast or type parameters. */
  static boolean needsJsx(String text) {
    if (!text.contains("</") && !text.contains("/>")) {
      return false;
    }
    Tokens tokens = read(text, true);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(Kind.OPEN) && tokens.get(i).text().startsWith("<")) {
        // All that follows a cast is misread as its content, so the first tag decides.
        String end = tokens.get(tokens.partner(i)).text();
        String name = end.replaceAll("[</>\\s]", "");
        return end.equals("/>")
            || (!end.isEmpty()
                && text.startsWith(name.isEmpty() ? ">" : name, tokens.get(i).end()));
      }
    }
    return false;
  }

  private static void add(Token token, String text, Tokens.Builder tokens) {
    int start = token.getStartIndex();
    int end = token.getStopIndex() + 1;
    switch (token.getType()) {
      case JavaScriptLexer.COMMENT -> tokens.comment(start, end);
      case JavaScriptLexer.OPEN_COMMENT -> tokens.missing(end, "*/");
      case JavaScriptLexer.STRING -> tokens.add(Kind.STRING, start, end);
      case JavaScriptLexer.OPEN_STRING -> {
        tokens.add(Kind.STRING, start, end);
        tokens.missing(end, text.substring(start, start + 1));
      }
      case JavaScriptLexer.TEMPLATE_OPEN -> tokens.open(start, end, "`");
      case JavaScriptLexer.TEMPLATE_CLOSE -> tokens.close(start, end, "`");
      case JavaScriptLexer.SUBSTITUTION -> tokens.open(start, end, "}");
      case JavaScriptLexer.TAG_OPEN -> tokens.open(start, end, ELEMENT_END);
      case JavaScriptLexer.TAG_EMPTY, JavaScriptLexer.END_TAG ->
          tokens.close(start, end, ELEMENT_END);
      case JavaScriptLexer.TAG_NAME ->
          tokens.add(text.startsWith("<", start - 1) ? Kind.WORD : Kind.TEXT, start, end);
      case JavaScriptLexer.OPEN,
          JavaScriptLexer.CLOSE,
          JavaScriptLexer.BRACE_OPEN,
          JavaScriptLexer.BRACE_CLOSE ->
          tokens.punctuation(start);
      case JavaScriptLexer.WORD -> tokens.add(Kind.WORD, start, end);
      case JavaScriptLexer.NUMBER -> tokens.add(Kind.NUMBER, start, end);
      case JavaScriptLexer.MARK -> tokens.add(Kind.MARK, start, end);
      default -> tokens.add(Kind.TEXT, start, end);
    }
  }
}
