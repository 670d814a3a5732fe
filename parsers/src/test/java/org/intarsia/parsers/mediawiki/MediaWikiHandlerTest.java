package org.intarsia.parsers.mediawiki;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediaWikiHandlerTest {
  private static final String PAGE =
      "== A ==\n<syntaxhighlight lang=\"py\" line>\nx = 1\n</syntaxhighlight>\n<SOURCE lang=js>f()</Source>\n";

  /** This handler only stands for the editor, which says that the file is MediaWiki. */
  private static final HandlerTester TESTER =
      HandlerTester.of(
          "page.wiki",
          new RegionHandler() {
            @Override
            public Map<String, String> extensions() {
              return Map.of("wiki", "mediawiki");
            }

            @Override
            public Set<String> languages() {
              return Set.of();
            }

            @Override
            public List<Region> regions(Host host) {
              return List.of();
            }
          });

  @Test
  void anElementWithALanguageIsARegion() {
    assertThat(TESTER.regions(PAGE)).containsExactly("python:x = 1\n", "javascript:f()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- <source lang=c>a</source> -->",
        "<nowiki><source lang=c>a</source></nowiki>",
        "<pre lang=c><source lang=c>a</source></pre>",
        "<syntaxhighlight>a</syntaxhighlight>",
        "<syntaxhighlight lang=c inline>a</syntaxhighlight>",
        "<nowiki />"
      })
  void quotedInlineAndUnlabelledCodeIsNoRegion(String text) {
    assertThat(TESTER.regions(text + "<source lang=c>b")).containsExactly("c:b");
  }

  @Test
  void anEditIsWrittenBackUnlessItWouldEndTheElement() {
    assertThat(TESTER.replace(PAGE, "1", "2")).isEqualTo(PAGE.replace("1", "2"));
    assertThatThrownBy(() -> TESTER.replace(PAGE, "1", "'</syntaxhighlight>'"))
        .isInstanceOf(EditRefusedException.class);
    assertThat(TESTER.fuzz(PAGE, 7, 500)).isPositive();
  }

  @Test
  void neitherAFileNameNorAFenceMakesAPage() {
    assertThat(HandlerTester.of("page.mediawiki").regions(PAGE)).isEmpty();
    assertThat(HandlerTester.of("a.md").regions("```mediawiki\n" + PAGE + "```\n")).hasSize(1);
  }
}
