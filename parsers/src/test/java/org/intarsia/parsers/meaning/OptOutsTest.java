package org.intarsia.parsers.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.language.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptOutsTest {
  /** In a text, {@code A} and {@code B} are fences that hold that letter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          markdown → <!-- prettier-ignore -->⏎A⏎B → b
          markdown → <!-- oxfmt-ignore -->⏎⏎A⏎⏎B → b
          markdown → <!-- prettier-ignore -->⏎Prose.⏎⏎A⏎B → ab
          markdown → Write `<!-- prettier-ignore -->`⏎A⏎B → ab
          markdown → <!-- prettier-ignore -->⏎- c⏎- ~~~js⏎  a⏎  ~~~⏎⏎B → b
          markdown → > <!-- prettier-ignore -->⏎> ~~~js⏎> a⏎> ~~~⏎⏎B → b
          markdown → <!-- prettier-ignore-start -->⏎A⏎<!-- prettier-ignore-end -->⏎B → b
          markdown → A⏎<!-- fmt: off -->⏎B → a
          markdown → <!-- blacken-docs:off -->⏎A⏎<!-- blacken-docs:on -->⏎B → b
          markdown → A⏎<!-- deno-fmt-ignore-file -->⏎B → §§
          markdown → ~~~py⏎# fmt: off⏎~~~⏎B → #fmt:offb
          markdown → ~~~~md no-format⏎A⏎~~~~⏎B → b
          mdx → {/* prettier-ignore */}⏎A⏎B → b
          javascript → // prettier-ignore⏎c = css`⏎  a⏎`⏎d = css`b` → b
          javascript → // biome-ignore lint: no⏎c = css`a` → a
          javascript → // biome-ignore format: no⏎c = css`a`⏎d = css`b` → b
          html → <!-- prettier-ignore -->⏎<style>⏎a⏎</style>⏎<style>b</style> → b
          """)
  void aCommentKeepsFormattersFromWhatItCovers(String language, String written, String formatted) {
    String text = written.replace("A", "~~~js⏎a⏎~~~").replace("B", "~~~js⏎b⏎~~~");
    for (String lineBreak : new String[] {"\n", "\r\n"}) {
      RegionNode root =
          new RegionParser(Languages.builtIn(), RegionParser.builtInHandlers())
              .parse(text.replace("⏎", lineBreak) + lineBreak, language, "a");
      OptOuts optOuts = new OptOuts();

      assertThat(
              root.descendants().stream()
                  .filter(node -> node.region().allows(Feature.FORMATTING) && !optOuts.covers(node))
                  .map(node -> node.region().text().replaceAll("\\s", ""))
                  .collect(Collectors.joining()))
          .isEqualTo(formatted);
    }
  }
}
