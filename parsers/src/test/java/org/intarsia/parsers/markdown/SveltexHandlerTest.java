package org.intarsia.parsers.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SveltexHandlerTest {
  private final HandlerTester sveltex = HandlerTester.of("a.sveltex");

  private static HandlerTester with(String path, Map<String, Object> settings) {
    return HandlerTester.of(
        path, new SveltexHandler().configuredBy(new Settings(Map.of("sveltex", settings))));
  }

  private static List<String> inner(HandlerTester tester, String text) {
    return tester.regions(text).stream().skip(1).map(String::strip).toList();
  }

  private String svelte(String text) {
    return sveltex.documents(text).get(0);
  }

  @Test
  void islandsAreRegionsAndSvelteSeesBlanks() {
    String page = "---\na: 1\n---\n$x$ `{` \\(y\\) \\[z\\] $ w $\n```py\n{\n```\n<TeX>{</TeX>{b}";

    assertThat(inner(sveltex, page))
        .containsExactly(
            "yaml:a: 1", "math:x", "math:y", "math:z", "math: w", "python:{", "latex:{");
    assertThat(svelte(page)).hasSameSizeAs(page).hasLineCount(8).matches("\\s*\\{b}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a < b",
        "x<y and z",
        "I <3 it",
        "<https://a.org/b>",
        "<me@a.org>",
        "\\{ \\<",
        "[a](<b c>)",
        "[a]: <b>",
        "x<y, z>1"
      })
  void proseHasNoMarksOfSvelte(String prose) {
    assertThat(svelte(prose)).doesNotContain("<", "{");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{$a} and {$b}",
        "{#if a < `}`}$5 or $6{/if}",
        "<A b={$c} d=\"$e$\" f={() => {\n\n  `$g$`;\n}} />",
        "<script>\nlet a = $b + $c;\n\n/*\n```\n*/\n</script>",
        "<!-- $a$\n\n`b` -->",
        "<svelte:window a={b} />",
        "<Butt"
      })
  void svelteStaysAsItIs(String markup) {
    assertThat(svelte(markup)).isEqualTo(markup);
  }

  @Test
  void anUnclosedElementEndsWithItsParagraph() {
    assertThat(inner(sveltex, "<tex>\na\n\n$b$\n\n<tex>\nc\n\n# d\n</tex>"))
        .containsExactly("latex:\na", "math:b", "latex:c\n\n# d");
  }

  @Test
  void fencesDoNotSeeThePagesScript() {
    assertThat(
            sveltex.documents("<script>let a;</script>\n\n```js\nlet b;\n```\n").stream().skip(1))
        .containsExactly("let a;", "let b;\n");
  }

  @Test
  void namesOfTheFrontMatterAreDeclaredWhereTheyAreUsed() {
    String top = "---\ntitle: A\nsize: 1\nunused: 2\nimports:\n  ./A.svelte: Chart\n---\n";

    assertThat(svelte(top + "<script>let size;</script>\n<Chart>{title}{size}</Chart>"))
        .startsWith("<script context=\"module\">const {Chart, title} =");
    assertThat(svelte(top + "<script module>a</script>{title}"))
        .contains("<script module>a;const {title} =");
  }

  @Test
  void settingsChooseDelimitersElementsAndDirectives() {
    HandlerTester tester =
        with(
            "a.page",
            Map.of(
                "extensions",
                List.of(".page"),
                "single-dollar",
                false,
                "brackets",
                false,
                "directives",
                true,
                "verbatim",
                Map.of(
                    "Fig",
                    Map.of("document-class", "[a4]book", "preamble", "$1"),
                    "Raw",
                    Map.of("type", "escape"))));
    String page = "$a$ $$b$$ \\[c\\] <fig>d</fig> <Raw>{</Raw> <tex>e</tex> :f[g]{#h}";

    assertThat(inner(tester, page)).containsExactly("math:b", "latex:d");
    assertThat(tester.documents(page).get(0)).doesNotContain("{").contains("<tex>");
    assertThat(tester.documents(page).get(2)).startsWith("\\documentclass[a4]{book}\n$1\n");
  }

  @Test
  void mdsvexHasPandocsDollarsAndNoVerbatimElements() {
    assertThat(inner(HandlerTester.of("a.svx"), "$ a $ <tex>b</tex> \\(c\\) $d$"))
        .containsExactly("math:d");
  }

  @Test
  void anEditOfAFenceKeepsQuoteMarksAndLineEndings() {
    assertThat(sveltex.replace("\uFEFF# A\r\n\r\n> ```js\r\n> one\r\n> ```\r\n", "one", "a\nb"))
        .isEqualTo("\uFEFF# A\r\n\r\n> ```js\r\n> a\r\n> b\r\n> ```\r\n");
  }
}
