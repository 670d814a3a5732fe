package org.intarsia.parsers.org;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrgHandlerTest {
  private static final HandlerTester TESTER = HandlerTester.of("a.org");

  private static String block(String header, String code) {
    return "#+begin_src " + header + "\n" + code + "\n#+end_src\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          §#+begin_src js -n :results none⏎   a⏎⏎  b⏎#+end_src⏎§ → javascript: a⏎⏎b⏎
          - Item⏎  #+BEGIN_SRC C++⏎⇥a⏎  #+END_SRC ⏎ → cpp:a⏎
          §#+begin_src text⏎,* a⏎ ,#+b⏎,,*⏎,c⏎#+end_src⏎§ → text:* a⏎ #+b⏎,*⏎,c⏎
          §#+begin_quote⏎#+begin_src jupyter-python⏎a⏎#+end_src⏎#+end_quote⏎§ → python:a⏎
          §#+begin_src c⏎* Headline⏎#+begin_src sh⏎$ ls⏎a.txt⏎#+end_src⏎§ → shellscript:ls⏎
          """)
  void codeIsFoundInAnyLineEnding(String written, String region) {
    String text = written.replace('⏎', '\n').replace('⇥', '\t');
    for (String variant : List.of(text, "\uFEFF" + text.replace("\n", "\r\n"))) {
      assertThat(TESTER.regions(variant)).containsExactly(region.replace('⏎', '\n'));
    }
  }

  @Test
  void quotedAndIgnoredBlocksAreNoCode() {
    String code = block("c", "a");
    assertThat(
            TESTER.regions(
                "#+begin_example\n"
                    + code
                    + "#+end_example\n# intarsia-ignore\n#+name: a\n"
                    + code
                    + block("c :intarsia ignore", "a")))
        .isEmpty();
  }

  @Test
  void onlyTheBlocksOfOneSessionOrFileShareAScope() {
    String page =
        "#+property: header-args:py :session a\n"
            + block("py", "a")
            + block("py :session none", "b")
            + "* One\n:PROPERTIES:\n:header-args:py: :tangle yes\n:END:\n"
            + block("py", "c")
            + "** Below\n"
            + block("py", "d")
            + "* Two\n"
            + block("py", "e");
    assertThat(TESTER.documents(page)).containsExactly("a\n\ne\n", "b\n", "c\n\nd\n");
  }

  @Test
  void variablesAreDefinedAndReferencesAreHoles() {
    assertThat(
            TESTER.documents(
                "#+header: :var a=\"x=1 :b\", c=f(d=2)\n"
                    + block("sh :noweb yes :var e=1", "echo <<name>> (ref:one)")))
        .containsExactly("e=$1\na=$1\nc=$1\necho ${X:?} \n");
  }

  @Test
  void linesThatTabsIndentTakeEdits() {
    String page = block("py", "    if a:\n\tif b:\n\t\tc");
    assertThat(TESTER.replace(page, "c", "d\n    e"))
        .isEqualTo(page.replace("\tc", "\td\n        e"));
    assertThat(TESTER.fuzz(page, 7, 1000)).isPositive();
  }

  @Test
  void theIncludesOfABlockStandAboveIt() {
    assertThat(TESTER.documents(block("C++ :includes '(<vector> \"a.h\")", "int a;")))
        .containsExactly("#include \"vector\"\n#include \"a.h\"\nint a;\n");
  }

  @Test
  void aNewLineIsEscapedOnlyAtItsStart() {
    assertThat(TESTER.replace(block("c", "  a;"), "a", "b * c;\n*d = 1"))
        .isEqualTo(block("c", "  b * c;\n  ,*d = 1;"));
    assertThat(TESTER.replace(block("c", ",*a;"), "a", "b")).isEqualTo(block("c", ",*b;"));
  }
}
