package org.intarsia.parsers.doccomments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DocCommentHandlerTest {
  private static final String PYTHON =
      """
      import os
      def _total(a):
          '''Adds.
          Like so:
          >>> n = _total(
          ...     1)
          >>> n
          1

          ```python
          print(n)
          ```

          .. code-block:: sql

              select 1
          '''
      class A:
          '''>>> A()'''
      text = '''
      >>> no
      '''
      """;

  private static final String SCRIPT =
      """
      /**
       * @example <caption>One</caption>
       * const c = cart()
       *
       * @Inject() class A {}
       * @example A title
       * ```
       * c.add()
       * ```
       * @returns no code
       */
      export default function cart() {}
      /** @example rate() */
      export const rate = () => 1
      """;

  private static final String RUST =
      """
      //! ```
      //! let a = 1;
      //! ```
      /// ```no_run,edition2021
      ///     f();
      ///
      /// g();
      /// ```
      /// ```toml
      /// a = 1
      /// ```
      /// ```ignore
      /// no
      /// ```
      //// ```
      fn f() {}
      """;

  private static final String JAVA =
      """
      /**
       * {@snippet lang="json" :
       *   {"a": 1}
       * }
       * <pre>{@code
       * if (a) { b(); }
       * }</pre>
       * {@code no} {@snippet file="A.java"}
       * <pre>{@code c();}</pre>
       */
      class A {}
      """;

  static List<Arguments> samples() {
    return List.of(
        Arguments.of(
            "shop.py",
            PYTHON,
            List.of(
                "python:n = _total(\n    1)\nn\n",
                "python:print(n)\n",
                "sql:select 1\n",
                "python:A()")),
        Arguments.of(
            "shop.ts",
            SCRIPT,
            List.of(
                "typescript:const c = cart()\n\n@Inject() class A {}\n",
                "typescript:c.add()\n",
                "typescript:rate() ")),
        Arguments.of(
            "lib.rs",
            RUST,
            List.of("rust:let a = 1;\n", "rust:    f();\n\ng();\n", "toml:a = 1\n")),
        Arguments.of(
            "A.java", JAVA, List.of("json:{\"a\": 1}\n", "java:if (a) { b(); }\n", "java:c();")));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void examplesAreRegionsHoweverTheFileIsSaved(String file, String text, List<String> regions) {
    HandlerTester tester = HandlerTester.of(file);
    assertThat(tester.regions(text)).isEqualTo(regions);
    assertThat(tester.regions("\uFEFF" + text.replace("\n", "\r\n"))).isEqualTo(regions);
    assertThat(tester.parse(text).children()).allMatch(node -> node.region().isFrozen());
    assertThat(tester.fuzz(text, 11, 1000)).isPositive();
  }

  @Test
  void theExamplesOfOneCommentSeeItsModuleAndEachOther() {
    assertThat(HandlerTester.of("src/shop.py").documents(PYTHON).get(0))
        .startsWith("from .shop import *\nfrom .shop import _total\nn = _total(")
        .contains("print(n)")
        .doesNotContain("A()");
    assertThat(HandlerTester.of("shop.mts").documents(SCRIPT).get(0))
        .startsWith("import { default as cart, rate } from \"./shop.mjs\";\n")
        .contains("c.add()");
    assertThat(HandlerTester.of("A.java").documents("package a.b;\nimport c.D;\n" + JAVA))
        .last()
        .asString()
        .startsWith("import a.b.*;\nimport c.D;\n");
  }

  @Test
  void anEditKeepsTheMarksOfItsCommentOrIsRefused() {
    HandlerTester script = HandlerTester.of("a.ts");
    assertThat(script.replace(SCRIPT, "c.add()", "c\n.add()")).contains(" * c\n * .add()\n");
    assertThat(HandlerTester.of("a.rs").replace(RUST, "g();", "g();\nh();"))
        .contains("/// g();\n/// h();\n");
    assertThatThrownBy(() -> script.replace(SCRIPT, "c.add()", "/* a */"))
        .isInstanceOf(EditRefusedException.class);
    assertThatThrownBy(() -> HandlerTester.of("a.py").replace(PYTHON, "print(n)", "\"\\n\""))
        .isInstanceOf(EditRefusedException.class);
  }
}
