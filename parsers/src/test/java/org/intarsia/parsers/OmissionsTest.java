package org.intarsia.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.intarsia.parsers.language.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OmissionsTest {
  private final RegionParser parser =
      RegionParser.strict(Languages.builtIn(), RegionParser.builtInHandlers());

  @ParameterizedTest
  @ValueSource(strings = {"a.md", "a.mdx", "a.svx", "a.qmd"})
  void anIgnoredFenceIsNamedWithItsReason(String path) {
    assertThat(omissions("```js ignore\na\n```\n\n```js\nb\n```\n", path))
        .containsExactly("a\n → Its fence has the attribute `ignore`.");
  }

  @Test
  void oneInsideARegionHasItsPlaceInTheFile() {
    assertThat(omissions("# A\n\n````md\n<!-- intarsia-ignore -->\n```py\na\n```\n````\n", "a.md"))
        .containsExactly("a\n → It follows an `intarsia-ignore` comment.");
  }

  @Test
  void whatIsNotCodeIsNotMissed() {
    assertThat(omissions("```text ignore\na\n```\n<!-- intarsia-ignore -->\n```\nb\n```\n", "a.md"))
        .isEmpty();
    assertThat(omissions("{/*\n\n```js\na\n```\n\n*/}\n", "a.mdx")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 17, 40})
  void aFenceIsNamedIfItIsNestedPastTheLimit(int levels) {
    String text = "```js\na\n```\n";
    for (int level = 0; level < levels; level++) {
      String fence = "`".repeat(4 + level);
      text = fence + "md\n" + text + fence + "\n";
    }
    assertThat(omissions(text, "a.md")).hasSize(levels < RegionParser.MAX_DEPTH ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 98, 99, 100, 101, 102, 150})
  void aFenceInAnyNumberOfQuotesIsARegionOrIsNamed(int levels) {
    String text = "```js\na\n```\n".replaceAll("(?m)^", "> ".repeat(levels));
    int regions = parser.parse(text, "markdown", "a.md").children().size();
    assertThat(omissions(text, "a.md")).hasSize(1 - regions);
  }

  private List<String> omissions(String text, String path) {
    return parser.omissions(text, parser.languageOfFile(path).orElseThrow(), path).stream()
        .map(each -> each.span().in(text) + " → " + each.reason())
        .toList();
  }
}
