package org.intarsia.parsers.language;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The lexemes of one text in source order. What lies between them is layout. A {@link Profile} adds
 * them, and after that the list does not change.
 */
public final class Lexemes extends AbstractList<Lexeme> {
  private static final String OPERATORS = "+-*/%&|^<>=!:?.";
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern PLAIN_STRING = Pattern.compile("\\w{0,2}+(['\"])[^'\"\\\\]*+\\1");

  private final String text;
  private final List<Lexeme> all = new ArrayList<>();
  private String layoutBeforeComments = "";
  private String lastKey = "";
  private int end;

  private Lexemes(String text) {
    this.text = text;
  }

  /** Reads a text as its language does. It never throws, whatever the text. */
  public static Lexemes of(String language, String text) {
    Lexemes into = new Lexemes(text);
    Languages.profile(language).readLexemes(into);
    into.add(Kind.END, text.length(), text.length(), "", Lexeme.FREE);
    return into;
  }

  @Override
  public Lexeme get(int index) {
    return all.get(index);
  }

  @Override
  public int size() {
    return all.size();
  }

  /** The first lexeme that ends after an offset, or the last. */
  public int indexAt(int offset) {
    return Math.min(size() - 1, Bisect.first(all, each -> each.end() > offset));
  }

  /** The text of the lexemes from one index up to another, with the layout between them. */
  public String textOf(int from, int to) {
    return text.substring(get(from).start(), get(to - 1).end());
  }

  /** The layout between a lexeme and the one before it. */
  public String gapBefore(int index) {
    return text.substring(index == 0 ? 0 : get(index - 1).end(), get(index).start());
  }

  /**
   * Finds the lines that continue no other, and on which a pattern's first group starts a token.
   */
  public List<Span> linesMatching(Pattern pattern) {
    List<Span> lines = new ArrayList<>();
    for (Matcher line = pattern.matcher(text); line.find(); ) {
      Lexeme first = get(indexAt(line.start(1)));
      boolean continues =
          text.startsWith("\\\n", line.start() - 2) || text.startsWith("\\\r\n", line.start() - 3);
      if (first.start() == line.start(1) && first.kind() == Kind.CODE && !continues) {
        lines.add(new Span(first.start(), Lines.end(text, first.start())));
      }
    }
    return lines;
  }

  public String text() {
    return text;
  }

  void add(Kind kind, int start, int stop, String key, String gap) {
    all.add(new Lexeme(kind, start, stop, key, gap));
    layoutBeforeComments = "";
    lastKey = key;
    end = stop;
  }

  void add(Kind kind, int start, int stop, String gap) {
    add(kind, start, stop, text.substring(start, stop), gap);
  }

  /** Adds a token of a language in which single and double quotes mean the same. */
  void add(Token token, String gap) {
    String written = text.substring(token.start(), token.end());
    boolean isString = token.is(Token.Kind.STRING);
    String key =
        isString && PLAIN_STRING.matcher(written).matches() ? written.replace('\'', '"') : written;
    add(isString ? Kind.STRING : Kind.CODE, token.start(), token.end(), key, gap);
  }

  /** Takes each token's index to a reader, and adds the comments between them. */
  void walk(Tokens tokens, IntConsumer reader) {
    List<Span> comments = tokens.comments();
    int next = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      for (; next < comments.size() && comments.get(next).start() < tokens.get(i).start(); next++) {
        comment(comments.get(next).start(), comments.get(next).end());
      }
      if (i < tokens.size()) {
        reader.accept(i);
      }
    }
  }

  /**
   * Adds tokens whose layout is free, except that it may not join or split an operator, nor a line
   * of a preprocessor.
   */
  void addFreeForm(Tokens tokens) {
    boolean[] inDirective = {false};
    walk(
        tokens,
        i -> {
          Token token = tokens.get(i);
          Token before = tokens.get(i - 1);
          String gap = Lexeme.ANY;
          if (token.startsLine() && !before.is("\\") && (inDirective[0] || token.is("#"))) {
            inDirective[0] = token.is("#");
            gap = Lexeme.BREAK;
          } else if (isOperator(before) && isOperator(token)) {
            boolean isGlued = before.end() == token.start();
            boolean isOne = token.isAny("=", ">") || token.is(before.text());
            gap = !isGlued ? Lexeme.APART : isOne ? Lexeme.GLUED : Lexeme.ANY;
          } else if (inDirective[0] && token.is("(") && tokens.get(i - 2).is("define")) {
            gap = spacingBefore(token.start());
          }
          add(
              token.is(Token.Kind.STRING) ? Kind.STRING : Kind.CODE,
              token.start(),
              token.end(),
              gap);
        });
  }

  private static boolean isOperator(Token token) {
    return token.is(Token.Kind.MARK) && OPERATORS.contains(token.text());
  }

  /** Only the words of a comment count, so that it may be indented anew. */
  void comment(int start, int stop) {
    int last = start + text.substring(start, stop).stripTrailing().length();
    String key = BLANKS.matcher(text.substring(start, last)).replaceAll("");
    all.add(new Lexeme(Kind.COMMENT, start, last, key, Lexeme.FREE));
    layoutBeforeComments = layoutBefore(start);
    // Only what kinds of character the layout has is asked, and a long run would be slow to copy.
    if (layoutBeforeComments.length() > 64) {
      int[] kinds = layoutBeforeComments.chars().distinct().toArray();
      layoutBeforeComments = new String(kinds, 0, kinds.length);
    }
    end = last;
  }

  /** Adds a stretch that is code of another language. */
  void embed(String language, Span span) {
    for (Lexeme inner : of(language, span.in(text))) {
      if (inner.kind() != Kind.END) {
        Span place = inner.span().shifted(span.start());
        add(inner.kind(), place.start(), place.end(), inner.key(), inner.gap());
      }
    }
  }

  /** The layout from the last lexeme that is no comment up to an offset. */
  String layoutBefore(int start) {
    return layoutBeforeComments + text.substring(end, start);
  }

  boolean hasBreakBefore(int start) {
    return StringUtils.containsAny(layoutBefore(start), '\n', '\r');
  }

  /** The gap at a place where it counts whether there is white space, but not how much. */
  String spacingBefore(int start) {
    return layoutBefore(start).isEmpty() ? Lexeme.GLUED : Lexeme.APART;
  }

  /** That of the last lexeme that is no comment. It is empty at the start. */
  String lastKey() {
    return lastKey;
  }
}
