package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Reads the lexemes of CSS, SCSS and Less. White space counts, as in {@code a :hover} and {@code
 * calc(1 + 2)}, except beside the marks that separate.
 */
final class CssLexemes {
  private static final String STRING =
      "\"(?:[^\"\\\\\\n]++|\\\\[\\s\\S])*+\"?|'(?:[^'\\\\\\n]++|\\\\[\\s\\S])*+'?";
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*[\\s\\S]*?(?:\\*/|\\z)|"
              + STRING
              + "|(?i:url)\\([^\\s'\"()]*+\\)|[#@]\\{[^{}]*+}"
              + "|[@$]?(?:[\\w%\\P{ASCII}-]++|\\\\.)++|\\S");
  private static final Set<String> ENDS_STATEMENT = Tokens.setOf("{ } ;");
  private static final Set<String> SEPARATORS = Tokens.setOf("{ } ; ,");
  private static final Set<String> COMBINATORS = Tokens.setOf("> + ~");
  private static final Set<String> IN_BRACKETS = Tokens.setOf(": = < >");

  private final Lexemes into;
  private final String text;
  private final boolean hasLineComments;

  CssLexemes(Lexemes into, boolean hasLineComments) {
    this.into = into;
    this.text = into.text();
    this.hasLineComments = hasLineComments;
  }

  void read() {
    List<Span> statement = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; token.find(at); ) {
      boolean isLineComment =
          text.startsWith("//", token.start())
              && (hasLineComments
                  || token.start() == 0
                  || Character.isWhitespace(text.charAt(token.start() - 1)));
      at = isLineComment ? Lines.end(text, token.start()) : token.end();
      statement.add(new Span(token.start(), at));
      if (ENDS_STATEMENT.contains(token.group())) {
        add(statement, token.group().equals("{"));
        statement.clear();
      }
    }
    add(statement, false);
  }

  private void add(List<Span> statement, boolean opensBlock) {
    String first = "";
    int count = 0;
    int depth = 0;
    boolean inValue = false;
    boolean followsSeparator = true;
    for (Span span : statement) {
      String token = span.in(text);
      if (token.startsWith("/*") || token.startsWith("//")) {
        into.comment(span.start(), span.end());
        continue;
      }
      first = count++ == 0 ? token : first;
      boolean isAtRule = first.startsWith("@");
      boolean isSelector = opensBlock && !isAtRule;
      // In Less, `@name: value` is a declaration.
      boolean startsValue =
          token.equals(":") && !opensBlock && !inValue && depth == 0 && (!isAtRule || count == 2);
      inValue |= startsValue;
      boolean separates =
          SEPARATORS.contains(token)
              || startsValue
              || (isSelector
                  ? COMBINATORS.contains(token)
                  : depth > 0 && IN_BRACKETS.contains(token))
              || token.equals("=");
      boolean closes = token.equals(")") || token.equals("]");
      boolean isFree =
          followsSeparator
              || separates
              || closes
              || (inValue && token.equals("!"))
              || (isAtRule && count == 2);
      boolean isString = token.startsWith("\"") || token.startsWith("'");
      into.add(
          isString ? Kind.STRING : Kind.CODE,
          span.start(),
          span.end(),
          isFree ? Lexeme.FREE : into.spacingBefore(span.start()));
      boolean opens = token.equals("(") || token.equals("[");
      depth += opens ? 1 : closes ? -1 : 0;
      followsSeparator = separates || opens || (inValue && token.equals("!"));
    }
  }
}
