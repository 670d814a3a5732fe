package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of Python, with what IPython adds to it in notebooks. */
final class Python extends Profile {
  private static final String PREFIX = "(?i:[rbuft]|r[bft]|[bft]r)?";
  private static final Prompt PROMPT =
      new Prompt(
          Tokens.setOf("pycon python-repl doctest"),
          Pattern.compile(""),
          ">>>",
          "...",
          true,
          Python::goesOn);

  private static final Pattern UNLISTED_NAMES =
      Pattern.compile("import \\*|%(?:run|pylab|store)\\b|\\b(?:exec|globals)\\(");

  static final Python PROFILE = new Python();

  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("(?s).*:\\s*+$", "", " ..."),
          Fragment.of("(?:@.*+\\s++)*+(?:async |def |class )", "", ": ..."),
          Fragment.of("@", "", "\ndef " + MARK + "0(): ..."),
          Fragment.of("[\"'\\w]++[\"']?:", "{\n", "\n}"),
          Fragment.of("\\w++ ?=[^\\n]*,\\s", MARK + "0(\n", "\n)"),
          Fragment.of("\\.\\w", "(" + MARK + "0\n", "\n)"),
          Fragment.of("el(?:se|if)\\b", "if " + MARK + "0: ...\n", ""),
          Fragment.of("except\\b|finally\\b", "try: ...\n", ""));

  private Python() {
    super(
        "python | py pyi pyw | python3 py3 ipython ipython3 pyodide",
        new Syntax(
            Syntax.HASH_COMMENT,
            Syntax.string(PREFIX + "('{3}|\"{3})", "$1"),
            Syntax.string(PREFIX + "(['\"])", "$1", Syntax.Option.ONE_LINE)),
        Trait.SHARED,
        Trait.NO_BARE_WORDS,
        Trait.REPAIRABLE,
        Trait.FRAGILE,
        Trait.TEMPLATED,
        Trait.IPYTHON);
  }

  @Override
  public Tokens tokens(String text) {
    Tokens tokens = new PythonLexer(syntax, text, false).read();
    return tokens.repairs().isEmpty() ? tokens : new PythonLexer(syntax, text, true).read();
  }

  /** The letters before the quote say how it is read. */
  @Override
  public Optional<Literal> literal(String text, Token token) {
    String prefix =
        text.substring(token.start(), Skip.over(text, token.start(), Character::isLetter))
            .toLowerCase(Locale.ROOT);
    return super.literal(text, token)
        .map(
            each ->
                new Literal(
                    each.content(),
                    each.closer(),
                    prefix.contains("r") ? Literal.Escapes.NONE : each.escapes(),
                    StringUtils.containsAny(prefix, 'f', 't') ? "{" : ""));
  }

  @Override
  public Scan scan(String text) {
    return PythonScope.scan(tokens(text));
  }

  @Override
  public String definitionOf(String name) {
    return name + " = " + PythonMagics.ANY_VALUE + "\n";
  }

  @Override
  public boolean bringsUnlistedNames(String code) {
    return UNLISTED_NAMES.matcher(code).find();
  }

  @Override
  public List<Fragment> fragments() {
    return FRAGMENTS;
  }

  @Override
  public List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(tokens, MARK + "1", i -> isCode(tokens, i));
  }

  /** Dots are a value, unless they stand among named parameters or keys, or lack their comma. */
  private static boolean isCode(Tokens tokens, int index) {
    Token before = tokens.get(index - 1);
    Token next = tokens.get(index + 1);
    int list = tokens.parent(index);
    if (!tokens.get(index).is("...")) {
      return tokens.get(index).isAny("{", "return")
          || (tokens.get(index).is(":") && list == Tokens.NONE);
    }
    if (list == Tokens.NONE || before.isAny("=", ":")) {
      return next.startsLine() || !(next.is(Token.Kind.WORD) || next.isAny(".", "..."));
    }
    boolean followsName =
        IntStream.range(list, index)
            .anyMatch(i -> tokens.get(i).is("=") && tokens.parent(i) == list);
    return before.isAny("(", "[", ",")
        && next.isAny(",", ")", "]")
        && !followsName
        && !tokens.get(list).is("{")
        && !tokens.get(list - 2).is("def");
  }

  @Override
  public String separator(boolean beforeImport) {
    return beforeImport ? "\n# isort: split\n" : "\n";
  }

  @Override
  public void allowForDocumentation(Region.Builder region) {
    PythonMagics.mask(region);
  }

  @Override
  public Optional<Prompt> prompt() {
    return Optional.of(PROMPT);
  }

  private static boolean goesOn(String command, String next) {
    boolean hasBody = command.lines().findFirst().orElse("").stripTrailing().endsWith(":");
    return command.endsWith("\\\n")
        || (hasBody && next.startsWith("  "))
        || !PROFILE.tokens(command).repairs().isEmpty();
  }

  /** The gap before a statement is its depth. */
  @Override
  void readLexemes(Lexemes into) {
    Tokens tokens = tokens(into.text());
    Deque<Integer> columns = new ArrayDeque<>(List.of(0));
    into.walk(
        tokens,
        i -> {
          String gap = Lexeme.FREE;
          if (tokens.startsLogicalLine(i)) {
            int column = tokens.column(i);
            while (columns.getFirst() > column) {
              columns.pop();
            }
            if (columns.getFirst() < column) {
              columns.push(column);
            }
            gap = Lexeme.BREAK + columns.size();
          }
          into.add(tokens.get(i), gap);
        });
  }
}
