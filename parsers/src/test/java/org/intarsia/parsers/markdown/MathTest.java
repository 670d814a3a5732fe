package org.intarsia.parsers.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MathTest {
  private final HandlerTester markdown = HandlerTester.of("a.md");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It costs $5 and $10.",
        "From $5-$10.",
        "`$x$` and ``a`$y$``",
        "$ x $",
        "\\$x\\$",
        "Pay $5 for `a$b`",
        "$a\n\nb$",
        "    $$\n    x\n    $$",
        "[a](http://a/?$b=1&$c=2)",
        "<span title=\"$a$\">b</span> c",
        "${HOME}/${USER}",
        "Rated $$$ or $$.",
        "\\[x\\] and \\(y\\)"
      })
  void isNoMath(String prose) {
    assertThat(markdown.regions(prose)).isEmpty();
  }

  @Test
  void mathIsFoundInEveryKindOfBlock() {
    assertThat(markdown.regions("# $a$\n\n- $b$ $$c$$\n\n> $d +\n> e$ $`f`$ $\\text{$g$}\\$$\n"))
        .containsExactly(
            "math:a", "math:b", "math:c", "math:d +\ne", "math:f", "math:\\text{$g$}\\$");
  }

  @Test
  void displayMathIsNotReadAsMarkdown() {
    assertThat(markdown.regions("So\n$$\na\n=\n- b\n\n# c\n$$\n\nand $$\nd\n$$\nthen $e$"))
        .containsExactly("math:a\n=\n- b\n\n# c\n", "math:d\n", "math:e");
  }

  @Test
  void anUnclosedDisplayEndsWithItsParagraph() {
    assertThat(markdown.regions("$$\na\n\nText $b$.\n\n$$\nc\n$$\n\n$$\nd\n```js\n$$\n```\n"))
        .containsExactly("math:\na", "math:b", "math:c\n", "math:\nd", "javascript:$$\n");
  }

  @Test
  void allMathOfAFileIsOneDocument() {
    assertThat(markdown.documents("$a$ $b{$\n\n```math\nc\n```\n")).hasSize(1);
  }

  @Test
  void anExpressionOfMdxIsNoMath() {
    assertThat(HandlerTester.of("a.mdx").regions("{$a+$b} and $c^{2}$"))
        .containsExactly("math:c^{2}");
  }

  @Test
  void aLatexFenceIsPutIntoADocumentUnlessItIsOne() {
    assertThat(markdown.documents("```tex\nA\n```\n```tex\n\\documentclass{book}\n```\n"))
        .containsExactly(
            "\\documentclass{article}\n\n\\begin{document}\nA\n\n\\end{document}\n",
            "\\documentclass{book}\n");
  }
}
