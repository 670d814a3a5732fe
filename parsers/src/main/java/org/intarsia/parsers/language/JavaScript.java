package org.intarsia.parsers.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** The profiles of JavaScript and TypeScript, with and without JSX. */
final class JavaScript extends Profile {
  static final Profile JAVASCRIPT = new JavaScript("javascript | js mjs cjs | node es6 ecmascript");
  static final Profile JSX = new JavaScript("javascriptreact | jsx | javascript.jsx js-jsx");
  static final Profile TYPESCRIPT = new JavaScript("typescript | ts mts cts");
  static final Profile TSX = new JavaScript("typescriptreact | tsx | typescript.tsx");

  private static final Set<String> ENDED_BY_BREAK =
      Tokens.setOf("return throw yield break continue");
  private static final Set<String> STEPS = Tokens.setOf("++ --");

  /** JSX reads a line break with the blanks around it as one space, and as none at either end. */
  private static final Pattern LINE_BREAK = Pattern.compile("(?<![ \\t])[ \\t]*+[\\r\\n]\\s*+");

  /** Read as a type, an object would not need its commas. */
  private static final String NO_VALUES =
      "(?![\\s\\S]*: (?:\\d++|'[^']*+'|\"[^\"]*+\"|true|false),?\\n)";

  /** What only Flow can read, and the first line of a script below its file name. */
  private static final Pattern OTHER_TEXT =
      Pattern.compile("@flow\\b|\\{\\||[:<] ?\\?\\w|opaque type|import typeof|\\n#!");

  private static final Pattern MORE_ATTRIBUTES = Pattern.compile("(?<=\\s)\\.\\.\\.(?=\\s*+/?>)");

  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of(";(\n", "\n);"),
          Fragment.of(";({\n", "\n});"),
          Fragment.of("class " + MARK + "0 {\n", "\n}"),
          Fragment.of(";[\n", "\n];"),
          Fragment.of("\\??\\.", MARK + "0\n", ""),
          Fragment.of("<", ";<>\n", "\n</>;"),
          Fragment.of("case\\b|default:", "switch (0) {\n", "\n}"),
          Fragment.of("else\\b", "if (0) {}\n", ""),
          Fragment.of("catch\\b", "try {}\n", ""),
          Fragment.of("@", "", "\nclass " + MARK + "0 {}"),
          Fragment.of(NO_VALUES, "interface " + MARK + "0 {\n", "\n}"),
          Fragment.of(NO_VALUES, "type " + MARK + "0 =\n", ""));

  private JavaScript(String names) {
    super(names, Trait.SHARED, Trait.NO_BARE_WORDS, Trait.REPAIRABLE, Trait.TEMPLATED);
  }

  @Override
  public Optional<String> dialect() {
    return Optional.of(id() + "react").filter(id -> !id().endsWith("react"));
  }

  /** Highlighters take JSX under the label {@code ts}, so authors seldom write {@code tsx}. */
  @Override
  public boolean needsDialect(Supplier<String> code) {
    return equals(TYPESCRIPT) && JavaScriptTokens.needsJsx(code.get());
  }

  @Override
  public Tokens tokens(String text) {
    return JavaScriptTokens.read(text, !equals(TYPESCRIPT));
  }

  @Override
  public Scan scan(String text) {
    return JavaScriptScope.scan(tokens(text));
  }

  @Override
  public boolean mayBeOtherText(String text) {
    return OTHER_TEXT.matcher(text).find();
  }

  @Override
  public String referencesTo(List<String> files) {
    return files.stream()
        .map(file -> "/// <reference path=\"" + file + "\" />\n")
        .collect(Collectors.joining());
  }

  @Override
  public String definitionOf(String name) {
    return "var " + name + " = eval(\"\");\n";
  }

  @Override
  public List<Fragment> fragments() {
    return FRAGMENTS;
  }

  /** Without an end tag, a {@code <name>} is no element. */
  @Override
  public List<Edit> placeholders(String text) {
    Tokens tokens =
        JavaScriptTokens.read(
            text, !equals(TYPESCRIPT) && StringUtils.containsAny(text, "</", "/>"));
    List<Edit> found = Placeholders.in(tokens, MARK + "1", i -> isCode(tokens, i));
    Stream<Edit> inTags =
        MORE_ATTRIBUTES
            .matcher(text)
            .results()
            .map(each -> new Edit(each.start(), each.end(), ""))
            .filter(each -> found.stream().noneMatch(other -> other.span().overlaps(each.span())));
    return Stream.concat(found.stream(), inTags).sorted(Edit.ORDER).toList();
  }

  /**
   * A spread, an element, a cast, type parameters, an object in JSX, or a colon that needs no
   * value.
   */
  private static boolean isCode(Tokens tokens, int index) {
    Token token = tokens.get(index);
    Token next = tokens.get(index + 1);
    if (token.is("...")) {
      boolean isProse =
          next.is(Token.Kind.WORD)
              && tokens.get(index + 2).is(Token.Kind.WORD)
              && !tokens.get(index + 2).startsLine()
              && !next.isAny("new", "await", "typeof")
              && !tokens.get(index + 2).isAny("as", "satisfies");
      return !tokens.isTopLevel(index)
          && !next.startsLine()
          && !next.is(Token.Kind.MARK)
          && !next.is(Token.Kind.CLOSE)
          && !isProse;
    }
    if (token.is("<")) {
      int close = tokens.indexAt(tokens.source().indexOf('>', token.start()));
      Token after = tokens.get(close + 1);
      return token.is(Token.Kind.OPEN)
          || (!after.startsLine()
              && after.start() == tokens.get(close).end()
              && (after.is(Token.Kind.OPEN) || after.is(Token.Kind.WORD)));
    }
    return token.is("return")
        || (token.is("{") && tokens.get(tokens.parent(index)).is("<"))
        || (token.is(":") && tokens.get(tokens.partner(tokens.parent(index) - 1) - 1).is("switch"));
  }

  @Override
  public String separator(boolean beforeImport) {
    return beforeImport ? ";\n\n" : ";\n";
  }

  @Override
  public String useOf(List<String> names) {
    String list = super.useOf(names);
    return ";" + list + (id().startsWith("typescript") ? " as " + list : "");
  }

  /** JSX writes an object as <code>style={{ … }}</code>. */
  @Override
  public boolean isTemplateTag(Lexemes code, Span tag) {
    return super.isTemplateTag(code, tag) && !code.text().startsWith("={{", tag.start() - 1);
  }

  /** The end of a statement is a gap, whether a semicolon or a line break makes it. */
  @Override
  void readLexemes(Lexemes into) {
    Tokens tokens = tokens(into.text());
    into.walk(tokens, i -> read(tokens, i, into));
  }

  private static void read(Tokens tokens, int index, Lexemes into) {
    Token token = tokens.get(index);
    Token around = tokens.get(tokens.parent(index));
    if (around.isAny("`", "<")) {
      if (token.is(Token.Kind.TEXT) && around.is("<") && !into.lastKey().equals("=")) {
        readChildText(token, into);
      } else {
        Kind kind = token.is(Token.Kind.TEXT) ? Kind.STRING : Kind.CODE;
        into.add(kind, token.start(), token.end(), Lexeme.FREE);
      }
    } else if (!token.is(";") || around.is("(")) {
      boolean ends = !token.is(Token.Kind.CLOSE) && followsEnd(tokens, index, into);
      into.add(token, ends ? Lexeme.BREAK : Lexeme.FREE);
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
