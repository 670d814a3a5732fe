package org.intarsia.parsers.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.html.Element.Attribute;
import org.intarsia.parsers.lexing.AntlrInput;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.MarkupLexer;
import org.intarsia.parsers.lexing.Tokens;

/** Lists the start tags of one text. */
final class MarkupReader {
  private static final Set<String> RAW_TEXT =
      Tokens.setOf("script style textarea title xmp iframe noembed noframes plaintext");
  private static final Set<String> FOREIGN = Tokens.setOf("svg math");
  private static final Set<String> NESTING = Tokens.setOf("template svelte:head");

  private final String text;
  private final Dialect dialect;
  private final CharStream input;
  private final MarkupLexer lexer;
  private final List<Element> elements = new ArrayList<>();
  private boolean skipsExpressions;
  private int foreignDepth;
  private int nestingDepth;

  private MarkupReader(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
    input = AntlrInput.of(text);
    lexer = new MarkupLexer(input);
    lexer.removeErrorListeners();
    skipsExpressions = dialect.hasExpressions();
  }

  static List<Element> read(String text, int start, Dialect dialect) {
    MarkupReader reader = new MarkupReader(text, dialect);
    reader.input.seek(start);
    reader.readAll();
    return reader.elements;
  }

  private void readAll() {
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      switch (token.getType()) {
        case MarkupLexer.START_TAG -> readTag(nameOf(token, 1));
        case MarkupLexer.END_TAG -> nest(nameOf(token, 2), -1);
        case MarkupLexer.CDATA_OPEN -> input.seek(after(isForeign() ? "]]>" : ">", input.index()));
        case MarkupLexer.TEXT -> skipExpressionsIn(token);
        default -> {}
      }
    }
  }

  private String nameOf(Token token, int marks) {
    String name = token.getText().substring(marks);
    return dialect.isComponent() ? name : name.toLowerCase(Locale.ROOT);
  }

  private void readTag(String name) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    String awaitsValue = "";
    Token token = lexer.nextToken();
    for (; !endsTag(token); token = lexer.nextToken()) {
      skipExpressionsIn(token);
      if (token.getType() == MarkupLexer.NAME) {
        String attribute = token.getText().toLowerCase(Locale.ROOT);
        // Of two attributes with one name, the first counts.
        awaitsValue = attributes.containsKey(attribute) ? "" : attribute;
        attributes.putIfAbsent(attribute, new Attribute(Span.at(input.index()), ""));
      } else if (token.getType() != MarkupLexer.EQUALS && !awaitsValue.isEmpty()) {
        attributes.put(awaitsValue, valueOf(token));
        awaitsValue = "";
      }
    }
    boolean mayCloseItself = dialect != Dialect.HTML || isForeign() || FOREIGN.contains(name);
    boolean isOpen =
        token.getType() == MarkupLexer.TAG_END
            || (token.getType() == MarkupLexer.EMPTY_TAG_END && !mayCloseItself);
    Span content = isOpen && holdsRawText(name) ? skipRawText(name) : null;
    elements.add(new Element(name, attributes, content, isForeign(), nestingDepth > 0));
    nest(name, isOpen ? 1 : 0);
  }

  private static boolean endsTag(Token token) {
    int type = token.getType();
    return type == MarkupLexer.TAG_END || type == MarkupLexer.EMPTY_TAG_END || type == Token.EOF;
  }

  private Attribute valueOf(Token token) {
    int start = token.getStartIndex();
    int end = token.getStopIndex() + 1;
    if (token.getType() == MarkupLexer.UNQUOTED_VALUE) {
      return new Attribute(new Span(start, end), "");
    }
    String quote = text.substring(start, start + 1);
    boolean closed = end - start > 1 && text.startsWith(quote, end - 1);
    return new Attribute(
        new Span(start + 1, closed ? end - 1 : Math.min(end, Lines.end(text, start))), quote);
  }

  private boolean holdsRawText(String name) {
    if (dialect == Dialect.VUE && nestingDepth == 0) {
      return !name.equals("template");
    }
    return isForeign() ? name.equals("script") || name.equals("style") : RAW_TEXT.contains(name);
  }

  private Span skipRawText(String name) {
    int start = input.index();
    int end = text.length();
    if (name.equals("script") && dialect == Dialect.HTML) {
      end = endOfScript(start);
    } else if (!name.equals("plaintext")) {
      end = nextTag("</" + name, start);
    }
    input.seek(end);
    return new Span(start, end);
  }

  /** Inside a comment, a script may write a script element of its own. */
  private int endOfScript(int start) {
    boolean inComment = false;
    boolean inInnerScript = false;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '>' && text.startsWith("--", at - 2)) {
        inComment = false;
        inInnerScript = false;
      } else if (c == '<' && isTag("</script", at)) {
        if (!inInnerScript) {
          return at;
        }
        inInnerScript = false;
      } else if (c == '<') {
        inInnerScript |= inComment && isTag("<script", at);
        inComment |= text.startsWith("<!--", at);
      }
    }
    return text.length();
  }

  private int nextTag(String opening, int from) {
    int at = text.indexOf('<', from);
    while (at >= 0 && !isTag(opening, at)) {
      at = text.indexOf('<', at + 1);
    }
    return at < 0 ? text.length() : at;
  }

  private boolean isTag(String opening, int at) {
    int end = at + opening.length();
    return text.regionMatches(true, at, opening, 0, opening.length())
        && end < text.length()
        && " \t\r\n\f/>".indexOf(text.charAt(end)) >= 0;
  }

  /** Moves the input past an expression that starts in a token and ends after it. */
  private void skipExpressionsIn(Token token) {
    int tokenEnd = input.index();
    boolean quoted = token.getType() == MarkupLexer.QUOTED_VALUE;
    // Astro's strings are plain, and its expressions in text hold tags.
    boolean plain = dialect == Dialect.ASTRO && (quoted || token.getType() == MarkupLexer.TEXT);
    int at = token.getStartIndex();
    while (skipsExpressions && !plain && at < tokenEnd) {
      at = text.charAt(at) == '{' ? endOfExpression(at) : at + 1;
    }
    if (at > tokenEnd) {
      input.seek(quoted ? after(token.getText().substring(0, 1), at) : at);
    }
  }

  private int endOfExpression(int brace) {
    int depth = 0;
    char quote = 0;
    for (int at = brace; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (quote != 0) {
        quote = c == quote || (quote != '`' && Lines.isBreak(c)) ? 0 : quote;
      } else if (c == '"' || c == '\'' || c == '`') {
        quote = c;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return at + 1;
      }
    }
    // One that is still being typed must not hide the rest, nor be searched for again and again.
    skipsExpressions = false;
    return brace + 1;
  }

  private int after(String mark, int from) {
    int at = text.indexOf(mark, from);
    return at < 0 ? text.length() : at + mark.length();
  }

  private boolean isForeign() {
    return dialect == Dialect.XML || foreignDepth > 0;
  }

  private void nest(String name, int step) {
    if (dialect == Dialect.HTML && FOREIGN.contains(name)) {
      foreignDepth = Math.max(0, foreignDepth + step);
    } else if (dialect.isComponent() && NESTING.contains(name)) {
      nestingDepth = Math.max(0, nestingDepth + step);
    }
  }
}
