package org.intarsia.parsers.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteConventionsTest {
  private final HandlerTester markdown = HandlerTester.of("a.md");

  /** Each row is a fence's label, its lines, and what servers see of each region. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          json → "a": 1 // [!code --]⏎"a": 2 // [!code ++] → json:"a": 2 // [!code ++]⏎
          js → a // [!code --:2]⏎b⏎c → javascript:c⏎
          js → // [!code --]⏎a⏎b → javascript:b⏎
          js → // [!code --:2]⏎a⏎b⏎c → javascript:c⏎
          js → a // was fine [!code --]⏎b → javascript:b⏎
          js → a('[!code --]') → javascript:a('[!code --]')⏎
          js → a // [!!code --] → javascript:a // [!!code --]⏎
          py → a # [!code focus] [!code --]⏎b → python:b⏎
          html → <a> <!-- [!code --] -->⏎<b> → html:<b>⏎
          yaml → a: 1 // [!code highlight] → yaml:a: 1 ⏎
          css → a {} // [!code ++] → css:a {} ⏎
          js-vue → f({{ a.b }}) → javascript:f(x)⏎
          toml → // highlight-next-line⏎a = 1 → toml:⏎a = 1⏎
          js → // highlight-start⏎a⏎// highlight-end → javascript:// highlight-start⏎a⏎// highlight-end⏎
          js → // remove-next-line⏎a⏎b → javascript:b⏎
          js → // diff-remove⏎a⏎b → javascript:b⏎
          js → // remove-start⏎a⏎// remove-end⏎b → javascript:b⏎
          js → // remove-listener-end⏎a → javascript:// remove-listener-end⏎a⏎
          js diff → f(⏎-  a,⏎+  b,⏎) → javascript:f(⏎   b,⏎)⏎
          py → - import a⏎+ import b⏎  if b:⏎+     c → python:import b⏎if b:⏎    c⏎
          py → import a⏎+ import b → python:import a⏎import b⏎
          py → '''⏎+ a⏎- b⏎''' → python:'''⏎+ a⏎- b⏎'''⏎
          yaml → - a⏎+ b → yaml:- a⏎+ b⏎
          diff-js → -a⏎+b → diff:-a⏎+b⏎
          bash npm2yarn → npm i a → shellscript:npm i a⏎
          jsx live noInline → render(<A />) → javascriptreact:render(<A />)⏎
          py test="skip" → a → python:a⏎
          ts no-transpile → a → typescript:a⏎
          js reference → https://example.org/a.js#L1 → §§
          py → --8<-- "a.py" → §§
          py → --8<--⏎a.py⏎b.py:1:2⏎--8<-- → §§
          py → {!> ../a.py [ln:1-2] !} → §§
          py → {* ../a.py hl[1] *} → §§
          py → {!a.py!}⏎⏎b → python:⏎⏎b⏎
          py → def f():⏎  --8<-- "a.py" → python:def f():⏎  pass⏎
          py → # --8<-- [start:a]⏎a # (1)! → python:# --8<-- [start:a]⏎a # (1)!⏎
          jsx → {!a && <B />} → javascriptreact:{!a && <B />}⏎
          js → // a.js⏎let a⏎⏎// lib/b.js⏎let a → javascript:let a⏎|javascript:let a⏎
          js → // a.js⏎a⏎⏎// package.json⏎{} → javascript:a⏎|json:{}⏎
          ts → // file: a.ts noEmit⏎a⏎⏎// file: b.ts⏎b → typescript:a⏎|typescript:b⏎
          yaml → # a.yml⏎a: 1⏎⏎# b.yml⏎a: 2 → yaml:a: 1⏎|yaml:a: 2⏎
          ts twoslash → a⏎// @filename: b.ts⏎b → typescript:a⏎|typescript:b⏎
          ts twoslash → a⏎// ---cut---⏎b → typescript:a⏎// ---cut---⏎b⏎
          js → // a.js⏎a → javascript:// a.js⏎a⏎
          js → // a.js⏎f(⏎⏎// b.js⏎) → javascript:// a.js⏎f(⏎⏎// b.js⏎)⏎
          js → // a.js is old⏎⏎// b.js is new → javascript:// a.js is old⏎⏎// b.js is new⏎
          sh → # a.py⏎a⏎⏎# b.py⏎b → shellscript:# a.py⏎a⏎⏎# b.py⏎b⏎
          mdx-code-block → import A from 'a' → markdown:import A from 'a'⏎|javascriptreact:import A from 'a'⏎
          """)
  void serversSeeWhatTheSiteShows(String info, String lines, String seen) {
    String page = fence(info, lines);
    for (String written :
        List.of(page, page.replace("\n", "\r\n"), page.replaceAll("(?m)^", "> "))) {
      assertThat(
              markdown.parse(written).descendants().stream()
                  .map(RegionNode::region)
                  .map(each -> each.language() + ":" + Edit.apply(each.text(), each.placeholders()))
                  .collect(Collectors.joining("|")))
          .isEqualTo(seen.replace('⏎', '\n'));
    }
    markdown.fuzz(page, 1, 60);
  }

  @Test
  void editsLeaveRemovedLinesAlone() {
    String page = fence("js", "a(1)⏎a(2) // [!code --]⏎a(3)");
    assertThat(markdown.replace(page, "a(3)", "b(3)")).isEqualTo(page.replace("a(3)", "b(3)"));
    assertThatThrownBy(() -> markdown.replace(page, "1)\na(3", "4"))
        .isInstanceOf(EditRefusedException.class);
    assertThat(only("a.md", page).allows(Feature.FORMATTING)).isFalse();
  }

  @Test
  void anImportIsAddedBelowTheNameOfItsFile() {
    String page = fence("js", "// a.js⏎a⏎⏎// b.js⏎b()");
    assertThat(markdown.replace(page, "b()", "import b from 'b'\nb()"))
        .contains("// b.js\nimport b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          a.md → ts twoslash → // @errors: 2322 2588⏎a → false → true → false
          a.md → ts twoslash → // @noErrors⏎a → false → true → true
          a.md → ts twoslash → // @noErrors: 2322⏎a → false → true → false
          a.md → ts twoslash → // @noErrors: false⏎a → false → false → false
          a.qmd → {python} → a → true → false → false
          a.qmd → {python} → #| eval: false⏎a → false → false → false
          a.qmd → {python} → #|eval: false⏎a → false → false → false
          a.qmd → {python} → #| error: true⏎a → true → true → true
          a.qmd → {python} → #| echo: false⏎f(eval=False) → true → false → false
          a.rmd → {r a, eval=FALSE, error = T} → a → false → true → true
          a.md → {code-cell} python → :tags: [raises-exception]⏎a → true → true → true
          a.md → {code-cell} python → :tags: [skip-execution]⏎a → false → false → false
          """)
  void optionsSayWhatRunsAndWhatMayFail(
      String path, String info, String lines, boolean runs, boolean mayMistype, boolean mayFail) {
    Region region = only(path, fence(info, lines));
    assertThat(
            List.of(
                region.isCheckedInFull(), region.isMeantToFail("2322"), region.isMeantToFail("1")))
        .containsExactly(runs, mayMistype, mayFail);
  }

  @Test
  void aCellOverridesTheOptionsOfItsPage() {
    String head = "---\nexecute:\n  eval: false\n---\n";
    assertThat(only("a.qmd", head + fence("{python}", "a")).isCheckedInFull()).isFalse();
    assertThat(only("a.qmd", head + fence("{python}", "#| eval: true⏎a")).isCheckedInFull())
        .isTrue();
  }

  @Test
  void aScriptWithAJinjaCommentIsATemplate() {
    assertThat(only("a.html", "<script>\n{# a #}\nb\n</script>").placeholders()).hasSize(1);
    assertThat(only("a.html", "<script>class A {#a}</script>").placeholders()).isEmpty();
  }

  @Test
  void aStyleTemplateMayBeJustAValue() {
    HandlerTester script = HandlerTester.of("a.ts");
    assertThat(script.documents("css`1px solid ${c}`")).containsExactly("x { --x: 1px solid x}");
    assertThat(script.documents("css`top: ${c}`")).containsExactly("x {top: x}");
    assertThat(script.documents("styled.a`top 0`")).containsExactly("x {top 0}");
    assertThat(only("a.ts", "css`red`").allows(Feature.DIAGNOSTICS)).isFalse();
  }

  private static Region only(String path, String text) {
    List<RegionNode> nodes = HandlerTester.of(path).parse(text).children();
    return nodes.get(nodes.size() - 1).region();
  }

  private static String fence(String info, String lines) {
    return "```" + info + "\n" + lines.replace('⏎', '\n') + "\n```\n";
  }
}
