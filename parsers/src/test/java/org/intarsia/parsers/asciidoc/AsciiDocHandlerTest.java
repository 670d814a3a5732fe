package org.intarsia.parsers.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsciiDocHandlerTest {
  private static final HandlerTester TESTER = HandlerTester.of("a.adoc");

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          [source,js]⏎----⏎a⏎-----⏎---- ⏎ → javascript:a⏎-----⏎
          [SOURCE%linenums#id, Python]⏎.Title⏎[[b]]⏎⏎....⏎a⏎....⏎ → python:a⏎
          Text⏎[,c]⏎----⏎a⏎----⏎ → c:a⏎
          :source-language: c⏎⏎----⏎a⏎----⏎ → c:a⏎
          [source,language="c",indent=0]⏎--⏎  a⏎--⏎ → c:a⏎
          * Item⏎+⏎[source,c]⏎a⏎+⏎Text⏎ → c:a⏎
          ====⏎```c,linenums⏎a⏎```⏎====⏎ → c:a⏎
          |===⏎a|[source,c]⏎----⏎a⏎----⏎|===⏎ → c:a⏎
          Name⏎----⏎⏎[source,console]⏎----⏎$ ls⏎a.txt⏎----⏎ → shellscript:ls⏎
          [,text]⏎----⏎\\include::a[]⏎----⏎ → text:include::a[]⏎
          [source,c]⏎----⏎a⏎ → c:a⏎
          """)
  void codeIsFoundInAnyLineEnding(String written, String region) {
    String text = written.replace('⏎', '\n');
    for (String variant : List.of(text, "\uFEFF" + text.replace("\n", "\r\n"))) {
      assertThat(TESTER.regions(variant)).containsExactly(region.replace('⏎', '\n'));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "////\n[source,c]\n----\na\n----\n////\n",
        "....\n[source,c]\na\n....\n",
        "[source]\n----\na\n----\n",
        ":source-language: c\n\n[listing]\n----\na\n----\n",
        "[source,c]\n----\ninclude::a.c[]\n----\n",
        "// intarsia-ignore\n[source,c]\n----\na\n----\n",
        "[source.ignore,c]\n----\na\n----\n"
      })
  void commentsListingsAndIgnoredBlocksAreNoCode(String text) {
    assertThat(TESTER.regions(text)).isEmpty();
  }

  @Test
  void calloutsIncludesAndAttributesAreHiddenAndKept() {
    String page =
        "[,json,subs=attributes+]\n----\n[{n}, // <1> <2>\ninclude::a.json[]\n2] <.>\n----\n";
    assertThat(TESTER.documents(page)).containsExactly("[1, \n\n2] \n");
    assertThat(TESTER.replace(page, "2", "3")).isEqualTo(page.replace("2]", "3]"));
    assertThatThrownBy(() -> TESTER.replace(page, "1", "3"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void anEditThatWouldEndTheBlockIsRefused() {
    assertThatThrownBy(() -> TESTER.replace("[,c]\n----\na\n----\n", "a", "b\n----\nc"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void aJarsRegionWinsOverTheBuiltInOne() {
    RegionHandler jar =
        new RegionHandler() {
          @Override
          public Set<String> languages() {
            return Set.of("asciidoc");
          }

          @Override
          public List<Region> regions(Host host) {
            return List.of(new Excerpt(host.text(), 10, 12).asLines("css").build());
          }
        };
    assertThat(HandlerTester.of("a.adoc", jar).regions("[,c]\n----\na\n----\n"))
        .containsExactly("css:a\n");
  }
}
