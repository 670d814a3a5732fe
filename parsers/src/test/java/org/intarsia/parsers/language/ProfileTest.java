package org.intarsia.parsers.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.language.Profile.Trait;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProfileTest {
  /** Code of each language, with ⟦comments⟧ and ⟪strings⟫ marked. */
  private static final String TABLE =
      """
      lua → x = #t - -1 ⟦-- it's (⟧
      lua → ⟦--[==[ a ]] ( ⏎ " ]==]⟧ f(⟪[[ -- ) \\]]⟫, ⟪[=[ ]] ⏎ ]=]⟫, t[ u[1] ])
      lua → require⟪'a--b'⟫ f(⟪"\\"("⟫, ⟪"a\\z⏎  b"⟫) ⟦--[ no block (⟧
      r → x <- a--b // c ⟦# it's (⟧
      r → f(⟪r"(a"#\\)"⟫, ⟪R'--[ ]' ]--'⟫, ⟪r"{(}"⟫, var⟪"a"⟫)
      r → ⟪`a # (b`⟫ <- c(⟪'one⏎# two'⟫, ⟪"\\"⏎("⟫)
      php → f(⟪'it\\'s⏎#('⟫, ⟪<<<'A'⏎it's (⏎  A⟫); #[B] ⟦# it's⟧⏎⟦// a⟧ ⟪?> it's ( ⟫<?php g();
      python → f(⟪rb'\\'#('⟫, ⟪""\"a⏎")""\"⟫, a // b) ⟦# it's (⟧
      c → ⟦/* ( */⟧ f(⟪'('⟫, ⟪L'"'⟫, ⟪"\\"//"⟫); ⟦// it's⟧
      cpp → f(1'000'000, ⟪R"x( )" ⏎ \\)x"⟫); ⟦// (⟧
      go → f(⟪`a\\`⟫, ⟪'"'⟫, ⟪"//"⟫) ⟦/* /* */⟧
      rust → fn f<'a, 'b>(x: &'a str) { g(⟪r#"a"(\\"#⟫, ⟪'('⟫, ⟪b'\\''⟫, ⟪"⏎("⟫) } ⟦/* /* */ ( */⟧
      java → f(⟪""\"⏎ "a" // (⏎ ""\"⟫, ⟪'"'⟫); ⟦// it's⟧
      kotlin → f(⟪""\"\\""\""⟫, ⟪"${g("(")}"⟫, ⟪`it's`⟫) ⟦/* /* */ ( */⟧
      scala → f('a, 'b, ⟪'('⟫, ⟪""\"\\""\"⟫, ⟪s"${g("(")}"⟫) ⟦/* /* */ ( */⟧
      csharp → F(⟪@"a""(\\"⟫, ⟪$"{G("(")}"⟫, ⟪""\""⏎""\"⏎""\""⟫, ⟪'"'⟫); ⟦// (⟧
      dart → f(⟪r'\\'⟫, ⟪'''a⏎'('''⟫, ⟪'${g('(')}'⟫); ⟦/* /* */ ( */⟧
      zig → f(⟪'"'⟫, a/*b, ⟪\\\\ " ( //⟫⏎); ⟦// (⟧
      swift → f(⟪#"a"(\\"#⟫, ⟪"\\(g("#"))"⟫, ⟪""\"⏎"(⏎""\"⟫) ⟦/* /* */ ( */⟧
      groovy → f(⟪'''a⏎'('''⟫, ⟪/"\\(/⟫, ⟪$/ ( /$⟫, a / b / c) ⟦// it's⟧
      julia → f(a' * b', ⟪'#'⟫, ⟪"$(g("#"))⏎"⟫) ⟦#= #= =# ⏎ ( =#⟧ ⟦# it's⟧
      ruby → f(⟪"#{h["#"]}"⟫, ⟪%w[a ' [#]]⟫, ⟪/#'/⟫, a % b, $') ⟦# (⟧⏎⟦=begin⏎it's⏎=end⟧
      ruby → f(⟪<<~SQL⟫, 1)⏎⟪  it's # (⏎  SQL⟫⏎a << B
      perl → f($#a, ⟪q{it's {#}}⟫, ⟪s/#/'/⟫, $h{q}); ⟦# (⟧⏎⟦=pod⏎it's⏎=cut⟧
      perl → print ⟪<<'END'⟫;⏎⟪it's # (⏎END⟫
      powershell → f ⟪"C:\\"⟫ ⟪'it''s #'⟫ ⟪"`"("⟫ ⟪@"⏎"(⏎"@⟫ ⟦<# ( ⏎ #>⟧ ⟦# it's⟧
      fish → echo a#b ⟪'it\\'s⏎('⟫ ⟪\\(⟫ ⟦# it's⟧
      elixir → f(⟪?(⟫, ⟪~r/#"/⟫, ⟪"#{g("#")}"⟫, ⟪""\"⏎"(⏎""\"⟫, ok?(x)) ⟦# it's⟧
      clojure → (f 'a 'b ⟪\\(⟫ ⟪\\;⟫ ⟪"⏎;("⟫ `c) ⟦; it's (⟧
      haskell → f x' ⟪'"'⟫ (a --> b `div` c) ⟦{- {- -} ( -}⟧ ⟦-- it's⟧
      elm → f ⟪'"'⟫ ⟪""\"⏎"( --""\"⟫ ⟦{- {- -} ( -}⟧ ⟦-- it's⟧
      coffeescript → f ⟪"#{g "#"}"⟫, ⟪/#'/⟫ ⟦### ( ⏎ ###⟧ ⟦# it's⟧
      graphql → { a(b: ⟪"#("⟫, c: ⟪""\"⏎"(""\"⟫) } ⟦# it's⟧
      sql → select ⟪'it''s⏎--('⟫, ⟪$a$ ' $a$⟫, ⟪"b("⟫ ⟦/* ( */⟧ ⟦-- it's⟧
      toml → a = [⟪'C:\\'⟫, ⟪"\\"#"⟫, ⟪'''⏎('''⟫] ⟦# it's⟧
      json → {⟪"a//"⟫: ⟪"\\"("⟫} ⟦// it's⟧
      jsonc → ⟦/* ( */⟧ [⟪"/*"⟫]
      json5 → {a: ⟪'"('⟫} ⟦// (⟧
      css → a { b: url(http://c) ⟪'/*('⟫ } ⟦/* it's */⟧
      scss → a { b: url(//c) ⟪"//"⟫ } ⟦// it's (⟧
      less → @a: ⟪"("⟫; ⟦// it's⟧
      postcss → a { b: ⟪"}"⟫ } ⟦/* ( */⟧
      javascript → f(⟪'//'⟫, /['(]/, `⟪a(⟫${b}`) ⟦// it's⟧
      javascriptreact → f(<a>it's // (</a>) ⟦/* ( */⟧
      typescript → f(<T>a, ⟪"("⟫) ⟦// it's⟧
      typescriptreact → f(<a>it's</a>, ⟪"("⟫) ⟦// (⟧
      shellscript → echo a#b $# ⟪'#('⟫ ⟦# it's⟧
      yaml → a#b: [⟪'#('⟫, it's] ⟦# (⟧
      html → <a b=⟪"<!--"⟫>it's</a>⟦<!-- ( -->⟧
      """;

  static Stream<Arguments> table() {
    return TABLE
        .lines()
        .map(row -> row.replace('⏎', '\n').split(" → ", 2))
        .map(cells -> Arguments.of(cells[0], cells[1]));
  }

  @ParameterizedTest
  @MethodSource("table")
  void commentsAndStringsAreFound(String language, String marked) {
    String code = unmarked(marked);
    List<Edit> marks = new ArrayList<>();
    for (Lexeme each : Lexemes.of(language, code)) {
      if (each.kind() == Lexeme.Kind.COMMENT) {
        marks.add(new Edit(each.span(), "⟦" + each.span().in(code) + "⟧"));
      } else if (each.kind() == Lexeme.Kind.STRING) {
        marks.add(new Edit(each.span(), "⟪" + each.span().in(code) + "⟫"));
      }
    }
    assertThat(Edit.apply(code, marks)).isEqualTo(marked);
  }

  @ParameterizedTest
  @MethodSource("table")
  void bracketsAndQuotesInsideThemLeaveNothingOpen(String language, String marked) {
    assertThat(Languages.profile(language).scan(unmarked(marked) + "\n").isUnfinished()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("table")
  void halfTypedCodeIsReadInOrder(String language, String marked) {
    String code = unmarked(marked);
    for (int end = 0; end < code.length(); end++) {
      String typed = code.substring(0, end);
      Languages.profile(language).scan(typed);
      assertThat(Lexemes.of(language, typed)).extracting(Lexeme::start).isSorted();
    }
  }

  @Test
  void everyLanguageWithASyntaxIsInTheTable() {
    assertThat(table().map(row -> (String) row.get()[0]))
        .containsAll(
            BuiltInLanguages.ALL.stream()
                .filter(profile -> !profile.syntax.equals(Syntax.UNKNOWN))
                .map(Profile::id)
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      value = {"lua → f([==[ ]] → ]==])", "lua → --[[ a → ]]", "r → f(r'-{ }' → }-')"})
  void whatIsLeftOpenIsClosedInItsOwnWay(String language, String code, String closers) {
    assertThat(Edit.apply(code, Languages.profile(language).tokens(code).repairs()))
        .isEqualTo(code + closers);
  }

  @Test
  void noTwoLanguagesShareAnIdOrALabel() {
    assertThat(
            BuiltInLanguages.ALL.stream()
                .flatMap(
                    profile ->
                        Stream.of(List.of(profile.id()), profile.extensions, profile.aliases)
                            .flatMap(List::stream)
                            .distinct()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "a/B.PY, python",
    "a\\Gemfile, ruby",
    "Dockerfile.dev, dockerfile",
    "dockerfile.md, markdown",
    "tsconfig.app.json, jsonc",
    ".vscode/tasks.json, jsonc",
    "package.json, json",
    "a.py/README,"
  })
  void aFileIsKnownByItsNameOrItsExtension(String path, @Nullable String language) {
    assertThat(Languages.builtIn().ofFile(path).orElse(null)).isEqualTo(language);
  }

  @ParameterizedTest
  @CsvSource({
    "NOT_CODE, text output diff markdown, mdx python made-up",
    "SHOWS_EXAMPLES, markdown mdx, quarto rmd html",
    "SCHEMA_BY_FILE_NAME, json jsonc yaml toml, json5 xml",
    "FOLDER_IS_PACKAGE, go java, rust kotlin"
  })
  void theServerCanAskForTraits(Trait trait, String with, String without) {
    assertThat(with.split(" ", 0)).allMatch(id -> Languages.profile(id).has(trait));
    assertThat(without.split(" ", 0)).noneMatch(id -> Languages.profile(id).has(trait));
  }

  private static String unmarked(String marked) {
    return marked.replaceAll("[⟦⟧⟪⟫]", "");
  }
}
