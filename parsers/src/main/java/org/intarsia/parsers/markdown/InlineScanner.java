package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.markdown.Flavor.Trait;

/**
 * Finds the {@linkplain InlineSpan math and code} in the paragraphs of one text. It must be given
 * the blocks in source order.
 */
final class InlineScanner {
  private static final int NONE = Lookahead.NONE;

  /** A directive up to the brace of its attributes. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(":++[A-Za-z][\\w-]*+(?:\\[[^\\[\\]\\n]*+])?\\{");

  /** Of Quarto, and of R Markdown, which also has it without the braces. */
  private static final Pattern INLINE_CODE =
      Pattern.compile("`(?:\\{(python|r|julia)}|(r)) ++(?=[^`])");

  /** MyST's role for an expression in the language of the page's kernel. */
  private static final String EVAL_ROLE = "{eval}";

  /** A tag that names a variable, and no element of HTML. */
  private static final Pattern COMPONENT =
      Pattern.compile("</?+([A-Z_$][\\w$.]*+|[a-z]\\w*+\\.[\\w$.]++)(?=[\\s/>])");

  /** Braces that hold a comment, a heading's id or another site's tag are no expression. */
  private static final Pattern NO_EXPRESSION =
      Pattern.compile("\\{\\s*+(?:[#%:}]|\\.\\w|/\\*|[^\\p{L}_$}]*+})");

  private final String text;
  private final Flavor flavor;
  private final Lookahead ahead;
  private List<InlineSpan> found = new ArrayList<>();
  private Span block = Span.at(0);
  private int at;

  InlineScanner(String text, Flavor flavor) {
    this.text = text;
    this.flavor = flavor;
    this.ahead = new Lookahead(text);
  }

  static boolean mayBeIn(Node block) {
    return block instanceof Paragraph
        || block instanceof Heading
        || (block instanceof RawBlock raw && raw.comment().isEmpty());
  }

  /** A quick test, false for most prose. */
  static boolean mayBeIn(String prose, Flavor flavor) {
    return prose.indexOf('$') >= 0
        || prose.indexOf('{') >= 0
        || (flavor.has(Trait.KNITR) && prose.contains("`r "))
        || (flavor.has(Trait.EXPRESSIONS) && prose.indexOf('<') >= 0);
  }

  /** How far the text has been read. An element or a tag can reach past its block. */
  int end() {
    return at;
  }

  /** How far it has looked to find them. */
  int furthest() {
    return Math.max(at, ahead.furthest());
  }

  List<InlineSpan> in(Span nextBlock) {
    block = nextBlock;
    found = new ArrayList<>(0);
    for (at = Math.max(at, block.start()); at < block.end(); ) {
      at = Math.max(at + 1, read(text.charAt(at)));
    }
    return found;
  }

  /** Returns where to go on, or {@link #NONE} for the next character. */
  private int read(char c) {
    return switch (c) {
      case '\\' -> escape();
      case '`' -> code();
      case '$' -> dollars();
      case '<' -> angleBracket();
      case '{' -> flavor.has(Trait.EXPRESSIONS) ? expression(at, block.end()) : NONE;
      case ']' -> text.startsWith("](", at) ? linkTarget() : NONE;
      case ':' -> flavor.has(Trait.DIRECTIVES) ? directive() : NONE;
      default -> NONE;
    };
  }

  private int escape() {
    char next = at + 1 < block.end() ? text.charAt(at + 1) : ' ';
    if (next == '[' && flavor.has(Trait.BRACKETS)) {
      return display("\\]");
    } else if (next == '(' && flavor.has(Trait.PARENTHESES)) {
      int close = ahead.delimiter("\\)", at + 2, block.end());
      return close == NONE ? unfinished(2) : math(2, close, close + 2);
    }
    return "<{}".indexOf(next) >= 0 ? plain(at, at + 2) : Math.min(at + 2, block.end());
  }

  private int code() {
    int end = ahead.afterCode(at, block.end());
    if (end == NONE) {
      return ahead.afterRun(at);
    }
    Matcher inline = INLINE_CODE.matcher(text).region(at, end);
    if (flavor.has(Trait.EXPRESSIONS)) {
      return plain(at, end);
    } else if (inline.lookingAt() && (inline.group(1) != null || flavor.has(Trait.KNITR))) {
      inlineCode(inline.end(), end - 1, inline.group(1) != null ? inline.group(1) : "r");
    } else if (text.startsWith(EVAL_ROLE, at - EVAL_ROLE.length()) && text.charAt(at + 1) != '`') {
      inlineCode(at + 1, end - 1, "");
    }
    return end;
  }

  private int expression(int brace, int limit) {
    int end = ahead.afterExpression(brace, limit);
    if (end != NONE && isMdx() && !NO_EXPRESSION.matcher(text).region(brace, end).lookingAt()) {
      inlineCode(brace + 1, end - 1, ModuleStatements.LANGUAGE);
    }
    return end;
  }

  /** The name of a component, and the expressions among a tag's attributes. */
  private void readJsx(int tagEnd) {
    Matcher component = COMPONENT.matcher(text).region(at, tagEnd);
    if (component.lookingAt()) {
      inlineCode(component.start(1), component.end(1), ModuleStatements.LANGUAGE);
    }
    for (int i = at; i < tagEnd; ) {
      char c = text.charAt(i);
      boolean isString = (c == '"' || c == '\'') && text.charAt(i - 1) == '=';
      int next =
          c == '{'
              ? expression(i, tagEnd)
              : isString ? ahead.after(String.valueOf(c), i + 1, tagEnd) : NONE;
      i = Math.max(i + 1, next);
    }
  }

  private boolean isMdx() {
    return flavor.has(Trait.EXPRESSIONS) && !flavor.has(Trait.SVELTE);
  }

  /** One that runs on past its block may hold a fence, which has the better claim. */
  private void inlineCode(int start, int end, String label) {
    if (end <= block.end()) {
      Span code = new Span(start, end);
      found.add(new InlineSpan(InlineSpan.Kind.INLINE_CODE, code, code, label));
    }
  }

  private int dollars() {
    int count = ahead.afterRun(at) - at;
    if (count == 2 && flavor.has(Trait.DOUBLE_DOLLARS)) {
      return display("$$");
    }
    return count == 1 && flavor.has(Trait.SINGLE_DOLLARS) ? singleDollar() : at + count;
  }

  /** One that opens a block and is not closed takes that block. */
  private int display(String closer) {
    int close = ahead.delimiter(closer, at + 2, block.end());
    if (close != NONE) {
      return math(2, close, close + 2);
    }
    return at == block.start() ? math(2, block.end(), block.end()) : unfinished(2);
  }

  private int singleDollar() {
    int quoted = text.startsWith("$`", at) ? ahead.afterCode(at + 1, block.end()) : NONE;
    if (quoted != NONE && quoted < block.end() && text.startsWith("`$", quoted - 1)) {
      return math(2, quoted - 1, quoted + 1);
    }
    int close = closingDollar();
    if (close == NONE || (close + 1 < text.length() && Character.isDigit(text.charAt(close + 1)))) {
      return unfinished(1);
    }
    boolean isTight =
        !Character.isWhitespace(text.charAt(at + 1))
            && !Character.isWhitespace(text.charAt(close - 1));
    boolean isShell = text.startsWith("${", at) && text.startsWith("${", close);
    return (isTight || flavor.has(Trait.LOOSE_DOLLARS)) && !isShell
        ? math(1, close, close + 1)
        : unfinished(1);
  }

  private int closingDollar() {
    for (int i = at + 1; ahead.reaches(i, block.end()) && text.charAt(i) != '`'; ) {
      if (text.charAt(i) == '$') {
        return i;
      }
      // Text in math may hold math again.
      int afterText = text.startsWith("\\text{", i) ? ahead.after("}", i, block.end()) : NONE;
      i = Math.max(afterText, i + (text.charAt(i) == '\\' ? 2 : 1));
    }
    return NONE;
  }

  /** A command just after an opener shows that math is being typed. It gets help, and no blame. */
  private int unfinished(int opener) {
    int start = at + opener;
    if (!text.startsWith("\\", start)) {
      return start;
    }
    int end =
        Math.max(
            start, Math.min(block.end(), Skip.over(text, start, c -> "\r\n$`<".indexOf(c) < 0)));
    found.add(
        new InlineSpan(InlineSpan.Kind.OPEN_MATH, new Span(at, end), new Span(start, end), ""));
    return end;
  }

  private int math(int opener, int close, int end) {
    found.add(
        new InlineSpan(InlineSpan.Kind.MATH, new Span(at, end), new Span(at + opener, close), ""));
    return end;
  }

  private int angleBracket() {
    if (text.startsWith("<!--", at)) {
      return Math.max(
          at + 4,
          ahead.after("-->", at + 2, flavor.has(Trait.SVELTE) ? text.length() : block.end()));
    }
    String name = ahead.tagName(at);
    int end = name.isEmpty() ? NONE : ahead.afterTag(at, block.end());
    if (end == NONE) {
      return isTagBeingTyped(name) ? NONE : plain(at, at + 1);
    }
    if (isMdx()) {
      readJsx(end);
    }
    boolean opens = text.charAt(at + 1) != '/' && !text.startsWith("/>", end - 2);
    if (opens && flavor.isOpaque(name)) {
      return element(name, end);
    }
    return flavor.verbatim().contains(name) ? plain(at, end) : end;
  }

  private boolean isTagBeingTyped(String name) {
    if (name.isEmpty()) {
      return at == block.start() && Lines.isBlankFrom(text, at + 1);
    }
    char before = at == block.start() ? '\n' : text.charAt(at - 1);
    char first = text.charAt(at + 1);
    return Lines.isBreak(before) || first == '/' || (before == ' ' && Character.isUpperCase(first));
  }

  /** One without an end tag ends with its block. */
  private int element(String name, int contentStart) {
    int close = ahead.endTag(name, contentStart);
    int contentEnd = close == NONE ? Math.max(contentStart, block.end()) : close;
    int end =
        close == NONE
            ? contentEnd
            : Math.max(close + 2 + name.length(), ahead.afterTag(close, text.length()));
    if (flavor.verbatim().contains(name)) {
      found.add(
          new InlineSpan(
              InlineSpan.Kind.VERBATIM,
              new Span(at, end),
              new Span(contentStart, contentEnd),
              name));
    }
    return end;
  }

  private int linkTarget() {
    int end = ahead.after(")", at, block.end());
    return end != NONE && text.startsWith("<", at + 2) ? plain(at + 2, end - 1) : end;
  }

  private int directive() {
    Matcher opening = DIRECTIVE.matcher(text).region(at, block.end());
    int end = opening.lookingAt() ? ahead.after("}", opening.end(), block.end()) : NONE;
    return end == NONE ? ahead.afterRun(at) : plain(at, end);
  }

  private int plain(int start, int end) {
    if (flavor.has(Trait.SVELTE)) {
      found.add(
          new InlineSpan(InlineSpan.Kind.TEXT, new Span(start, end), new Span(start, end), ""));
    }
    return end;
  }
}
