package org.intarsia.parsers.language;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.language.Profile.Trait;
import org.intarsia.parsers.lexing.AntlrInput;
import org.intarsia.parsers.lexing.MarkupLexer;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The profiles of HTML and of components. An instance reads the lexemes of one text. White space
 * counts wherever a browser would show it: in preformatted text to the character, and between
 * inline content as a space.
 */
final class Markup {
  /** A browser shows no white space beside their tags. */
  private static final Set<String> BLOCKS =
      Tokens.setOf(
          "address article aside base blockquote body br caption center col colgroup dd details"
              + " dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head"
              + " header hgroup hr html legend li link main menu meta nav noscript ol optgroup"
              + " option p param pre script search section source style summary table tbody td"
              + " template tfoot th thead title tr track ul");

  /** They stand in a line, but show no white space at their inner edges. */
  private static final Set<String> BOXES =
      Tokens.setOf("button select svg video audio object canvas iframe");

  private static final Set<String> SVG_TEXT = Tokens.setOf("text tspan textpath");
  private static final Set<String> PREFORMATTED =
      Tokens.setOf("pre textarea xmp listing plaintext");
  private static final Pattern STYLED_AS_PRE =
      Pattern.compile("white-?space\\W{1,3}+(?:pre|break-spaces)|xml:space");
  private static final Pattern KIND_OF_CODE =
      Pattern.compile("(?i)\\s(?:type|lang)\\s*+=\\s*+['\"]?([^'\"\\s>]*+)");
  private static final Pattern SCRIPT =
      Pattern.compile("(?i)|module|importmap|[jt]sx?|.*(?:script|json|babel)");
  private static final Pattern WORD = Pattern.compile("[^ \\t\\r\\n\\f]++");
  private static final Pattern DIRECTIVE = Pattern.compile("[:@#].*+|v-.*+");

  private final Lexemes into;
  private final String text;
  private final boolean isVue;
  private final CharStream input;
  private final MarkupLexer lexer;
  private boolean followsBlockEdge = true;
  private boolean followsTag;
  private int svgDepth;

  private Markup(Lexemes into, boolean isVue) {
    this.into = into;
    this.text = into.text();
    this.isVue = isVue;
    this.input = AntlrInput.of(text);
    this.lexer = new MarkupLexer(input);
    lexer.removeErrorListeners();
  }

  static Profile profile(String names, Trait... traits) {
    return new Profile(names, traits) {
      @Override
      void readLexemes(Lexemes into) {
        new Markup(into, id().equals("vue")).read();
      }

      /** With lit's mark for a binding hidden, its name is that of an attribute that HTML has. */
      @Override
      Function<Span, String> standIns(String code, Region.Builder region) {
        String written = region.text();
        return hole -> hole.length() > 1 ? "x" : written.charAt(hole.start()) == '@' ? "on" : "";
      }
    };
  }

  private void read() {
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int start = token.getStartIndex();
      int interpolationEnd = isVue && text.startsWith("{{", start) ? text.indexOf("}}", start) : -1;
      if (token.getType() == MarkupLexer.START_TAG || token.getType() == MarkupLexer.END_TAG) {
        readTag(token);
      } else if (token.getType() == MarkupLexer.BOGUS_OPEN
          || token.getType() == MarkupLexer.COMMENT) {
        into.comment(start, input.index());
      } else if (interpolationEnd > 0) {
        addText(start, start + 2);
        into.embed("typescript", new Span(start + 2, interpolationEnd));
        into.add(Kind.CODE, interpolationEnd, interpolationEnd + 2, Lexeme.FREE);
        input.seek(interpolationEnd + 2);
      } else {
        for (Matcher word = WORD.matcher(text).region(start, input.index()); word.find(); ) {
          addText(word.start(), word.end());
        }
      }
    }
  }

  private void addText(int start, int end) {
    into.add(Kind.CODE, start, end, followsBlockEdge ? Lexeme.FREE : into.spacingBefore(start));
    followsBlockEdge = false;
    followsTag = false;
  }

  private void readTag(Token opening) {
    int start = opening.getStartIndex();
    boolean isEnd = opening.getType() == MarkupLexer.END_TAG;
    String name = opening.getText().substring(isEnd ? 2 : 1).toLowerCase(Locale.ROOT);
    boolean isBox = BOXES.contains(name);
    boolean isBlock = BLOCKS.contains(name) || (svgDepth > 0 && !isBox && !SVG_TEXT.contains(name));
    // Vue takes away the white space between two tags if it holds a line break.
    String gap =
        isVue && followsTag && into.hasBreakBefore(start)
            ? Lexeme.GLUED
            : into.spacingBefore(start);
    into.add(
        Kind.CODE,
        start,
        input.index(),
        followsBlockEdge || isBlock || (isBox && isEnd) ? Lexeme.FREE : gap);
    boolean opens = readAttributes() == MarkupLexer.TAG_END && !isEnd;
    followsBlockEdge = isBlock || (isBox && opens);
    followsTag = true;
    if (name.equals("svg") && (opens || isEnd)) {
      svgDepth = Math.max(0, svgDepth + (opens ? 1 : -1));
    }
    if (opens) {
      readRawContent(name, text.substring(start, input.index()));
    }
  }

  /** Returns the type of the token that ends the tag. */
  private int readAttributes() {
    String name = "";
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int type = token.getType();
      int start = token.getStartIndex();
      int end = input.index();
      if (type == MarkupLexer.QUOTED_VALUE
          && isVue
          && end - start > 2
          && DIRECTIVE.matcher(name).matches()) {
        into.add(Kind.CODE, start, start + 1, Lexeme.FREE);
        into.embed("typescript", new Span(start + 1, end - 1));
        into.add(Kind.CODE, end - 1, end, Lexeme.FREE);
      } else if (type == MarkupLexer.NAME) {
        name = token.getText();
        // An author who gives an attribute a line of its own wants it there.
        into.add(Kind.CODE, start, end, into.hasBreakBefore(start) ? Lexeme.BREAK : Lexeme.ANY);
      } else {
        into.add(
            type == MarkupLexer.QUOTED_VALUE ? Kind.STRING : Kind.CODE, start, end, Lexeme.FREE);
      }
      if (type == MarkupLexer.TAG_END || type == MarkupLexer.EMPTY_TAG_END) {
        return type;
      }
    }
    return Token.EOF;
  }

  private void readRawContent(String name, String tag) {
    boolean isCode = name.equals("script") || name.equals("style");
    if (!isCode && !PREFORMATTED.contains(name) && !STYLED_AS_PRE.matcher(tag).find()) {
      return;
    }
    Span content = new Span(input.index(), endOfElement(name, isCode));
    Matcher kind = KIND_OF_CODE.matcher(tag);
    if (name.equals("style")) {
      into.embed("scss", content);
    } else if (isCode && (!kind.find() || SCRIPT.matcher(kind.group(1)).matches())) {
      into.embed(tag.contains("\"ts\"") ? "typescript" : "typescriptreact", content);
    } else {
      into.add(Kind.STRING, content.start(), content.end(), Lexeme.GLUED);
    }
    followsTag = false;
    input.seek(content.end());
  }

  private int endOfElement(String name, boolean isCode) {
    Matcher tag =
        Pattern.compile("(?i)<(/?)" + Pattern.quote(name) + "[\\s/>]")
            .matcher(text)
            .region(input.index(), text.length());
    for (int depth = 1; tag.find(); ) {
      depth += !tag.group(1).isEmpty() ? -1 : isCode ? 0 : 1;
      if (depth == 0) {
        return tag.start();
      }
    }
    return text.length();
  }
}
