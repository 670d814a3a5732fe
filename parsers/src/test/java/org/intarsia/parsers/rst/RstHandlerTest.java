package org.intarsia.parsers.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.intarsia.mapping.Feature;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RstHandlerTest {
  private static final HandlerTester PLAIN = HandlerTester.of("a.rst");
  private static final HandlerTester SPHINX = HandlerTester.of("a.rst", new RstHandler("default"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          .. code-block:: js⏎   :linenos:⏎⏎   a⏎⏎    b⏎⏎c → javascript:a⏎⏎ b⏎
          .. CODE:: Python⏎⏎⇥a⏎        b⏎ → python:a⏎b⏎
          .. code:: c⏎⏎    a⏎⇥b⏎⇥⇥c⏎ → c:a⏎    b⏎            c⏎
          .. sourcecode:: console⏎⏎  $ ls⏎  a.txt⏎ → shellscript:ls⏎
          .. highlight:: c⏎⏎So::⏎⏎  int a;⏎⏎.. highlight:: none⏎⏎::⏎⏎  b⏎ → c:int a;⏎
          .. highlight:: c⏎⏎.. code-block::⏎⏎  a⏎ → c:a⏎
          .. highlight:: c⏎⏎1. So::⏎⏎     a⏎⏎   Text⏎ → c:a⏎
          .. highlight:: c⏎⏎:param a: So::⏎⏎      a⏎⏎   Text⏎ → c:a⏎
          .. tabs::⏎⏎  .. tab:: A⏎⏎    .. code:: c⏎⏎      a⏎⏎    Text⏎ → c:a⏎
          - .. code:: c⏎⏎    a⏎⏎- .. code:: c⏎⏎     b⏎ → c:b⏎
          >>> a⏎1⏎>>> b()⏎Traceback (most recent call last):⏎ → python:a⏎
          So::⏎⏎  >>> a⏎  1⏎ → python:a⏎
          .. testsetup:: *⏎⏎  a⏎⏎.. testoutput::⏎⏎  >>> b⏎ → python:a⏎
          .. doctest::⏎  :hide:⏎⏎  >>> a⏎ → python:a⏎
          """)
  void codeIsFoundInAnyLineEnding(String written, String region) {
    String text = written.replace('⏎', '\n').replace('⇥', '\t');
    for (String variant : List.of(text, "\uFEFF" + text.replace("\n", "\r\n"))) {
      assertThat(PLAIN.regions(variant)).last().isEqualTo(region.replace('⏎', '\n'));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "..\n  .. code:: c\n\n    a\n",
        ".. code-block: c\n\n  a\n",
        ".. raw:: html\n\n  >>> a\n",
        "Term::\n  a\n",
        "Title\n:::::\n\n  a\n",
        "Text\n.. code:: c\n\n  a\n",
        ".. intarsia-ignore\n\n.. code:: c\n\n  a\n",
        ".. code:: c\n  :class: ignore\n\n  a\n"
      })
  void commentsTermsAndIgnoredBlocksAreNoCode(String text) {
    assertThat(SPHINX.regions(text)).isEmpty();
  }

  @Test
  void onlySphinxTakesAnUnlabelledBlockForPythonAndOnlyIfItParses() {
    String page = "So::\n\n  ls -l\n\nOr::\n\n  import os\n";
    assertThat(PLAIN.regions(page)).isEmpty();
    assertThat(SPHINX.parse(page).children())
        .extracting(
            node ->
                node.region().excuse().isEmpty() + " " + node.region().allows(Feature.FORMATTING))
        .containsExactly("false false", "true true");
  }

  @Test
  void anEditKeepsTheIndentation() {
    String page = "- Item\n\n  .. code:: js\n\n     f(a)\n\n  Text\n";
    assertThat(PLAIN.replace(page, "a", "\n  b,\n\n"))
        .isEqualTo(page.replace("(a)", "(\n       b,\n\n     )"));
  }

  @Test
  void titlesNestByTheOrderOfTheirAdornments() {
    String page = "One\n===\n\nTwo\n---\ntext\n\nThree\n=====\n";
    assertThat(
            new RegionParser(Languages.builtIn(), List.of(new RstHandler()))
                .sections(page, "restructuredtext", ""))
        .extracting(section -> section.span().in(page))
        .containsExactly("One\n===\n\nTwo\n---\ntext", "Two\n---\ntext", "Three\n=====");
  }

  @Test
  void deepNestingEndsWithoutAFault() {
    assertThat(PLAIN.regions("- ".repeat(50_000) + "a\n\n>>> b\n")).containsExactly("python:b\n");
  }
}
