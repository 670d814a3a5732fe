package org.intarsia.parsers.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownHandlerTest {
  private final HandlerTester markdown = HandlerTester.of("a.md");

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          ts title="a.ts" → typescript
          js{1,3} → javascript
          js:line-numbers → javascript
          js [config.js] → javascript
          {python} → python
          {.bash} → shellscript
          {#id .py key=value} → python
          {code-cell} python → python
          {r setup, include=FALSE} → r
          Python → python
          rust,no_run → rust
          json title="tsconfig.json" → jsonc
          {note} → markdown
          Klingon → klingon
          """)
  void readsInfoStringsAsPeopleWriteThem(String info, String language) {
    assertThat(markdown.regions("```" + info + "\nx\n```\n")).containsExactly(language + ":x\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~~~py\nif a:\n  b\n~~~",
        "\uFEFF```py\r\nif a:\r\n  b\r\n```\r\n",
        "```py\rif a:\r  b\r```\r",
        "  ```py\n if a:\n    b\n   ```\n",
        "> 1. Step\n>\n>    ```py\n>    if a:\n>      b\n>    ```\n",
        "- ```py\n  if a:\n\tb\n  ```\n",
        "> ```py\n> if a:\n>   b\nprose\n",
        "!!! note\n\n    ```py\n    if a:\n      b\n    ```\n",
        "=== \"Tab\"\n    ??? tip\n        ```py\n        if a:\n          b\n        ```\n",
        "::: {.callout-note}\n```py\nif a:\n  b\n```\n:::\n",
        ":::{code-block} py\n:linenos:\n\nif a:\n  b\n:::\n",
        "```{python}\n#| echo: false\n%%time\nif a:\n  b\n```\n",
        "```pycon\n>>> if a:\n...   b\n1\n```\n"
      })
  void findsTheSameCodeHoweverItIsWrapped(String text) {
    assertThat(markdown.regions(text)).containsExactly("python:if a:\n  b\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```\nx\n```\n",
        "    ```js\n    x\n    ```\n",
        "```js ignore\nx\n```\n",
        "<!-- intarsia-ignore -->\n```js\nx\n```\n",
        "<!--\n```js\nx\n```\n-->\n",
        "```js `x`\n",
        "```console\nonly output\n```\n",
        "---\n\nSome prose.\n\n---\n"
      })
  void findsNoRegion(String text) {
    assertThat(markdown.regions(text)).isEmpty();
  }

  @Test
  void findsFrontMatterAndNestedMarkdown() {
    assertThat(markdown.regions("---\na: 1\n---\n````md\n```js\nx\n```\n````\n"))
        .containsExactly("yaml:a: 1\n", "markdown:```js\nx\n```\n", "javascript:x\n");
    assertThat(markdown.regions("+++\na = 1\n+++\n")).containsExactly("toml:a = 1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```js\n‸\n```",
        "```js\nx‸\n```",
        "```py\nos.‸",
        "```py\nx\n‸",
        "> ```py\n>‸",
        "```console\n$ ‸\n```"
      })
  void servesACursorInTheCode(String marked) {
    assertThat(serves(marked)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"```js‸\nx\n```", "```js\nx\n‸```", "```console\n$ ls\na‸b\n```"})
  void servesNoCursorOnTheHostsLines(String marked) {
    assertThat(serves(marked)).isFalse();
  }

  private boolean serves(String marked) {
    VirtualDocument document = markdown.plan(marked.replace("‸", "")).get(0);
    return document.toVirtual(Span.at(marked.indexOf('‸')), Feature.ASSISTANCE).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          ts → const a = <div id={b}><B /></div> → typescriptreact
          ts → <Grid.Row wide /> → typescriptreact
          ts → f(<>a</>, → typescriptreact
          ts title="a.ts" → const a = <div></div> → typescript
          ts → const f = <T>(x: T) => "</b>" → typescript
          ts → const a = <any>b + "<br/>" → typescript
          ts → const a: List<B> = "<b></b>" → typescript
          """)
  void typeScriptThatHoldsJsxIsTsx(String info, String code, String language) {
    assertThat(markdown.regions("```" + info + "\n" + code + "\n```\n"))
        .containsExactly(language + ":" + code + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(venv) $", "(.venv)$", "me@box:~/src$", "(a) [me@box src]$"})
  void aPromptMaySayWhereItIs(String prompt) {
    assertThat(markdown.regions("```sh\n" + prompt + " ls\nit's here\n```\n"))
        .containsExactly("shellscript:ls\n");
  }

  @Test
  void aTranscriptIsItsCommands() {
    String session =
        "```console\n$ npm test \\\n  --all\n> pkg@1 test\n$ cat <<E\n> hi\n> E\nhi\n```\n";
    assertThat(markdown.regions(session))
        .containsExactly("shellscript:npm test \\\n  --all\ncat <<E\nhi\nE\n");
    assertThat(markdown.regions("```sh\n$ ls\nit's here\n```\n"))
        .containsExactly("shellscript:ls\n");
    assertThat(
            markdown.regions(
                "```python\n>>> nope\nTraceback (most recent call last):\n  ...\n>>> 1\n```\n"))
        .containsExactly("python:1\n");
    assertThat(markdown.regions("```pycon\n>>> f(\n  1\n)\n2\n```\n"))
        .containsExactly("python:f(\n  1\n)\n");
    assertThat(markdown.regions("```pycon\n>>> f()\\\n.g()\n2\n```\n"))
        .containsExactly("python:f()\\\n.g()\n");
    assertThat(markdown.regions("```pycon\n>>> for a in b:\n    print(a)\n1\n```\n"))
        .containsExactly("python:for a in b:\n    print(a)\n");
  }

  @Test
  void anEditOfATranscriptKeepsItsOutput() {
    assertThat(markdown.replace("```pycon\n>>> a\n1\n>>> b\n2\n```\n", "b", "c = 1\nc"))
        .isEqualTo("```pycon\n>>> a\n1\n>>> c = 1\n>>> c\n2\n```\n");
  }

  @Test
  void notebookLinesAreHiddenAndOperatorsAreNot() {
    String cell = "%matplotlib inline\nif a:\n  !ls (\nlen?\nb = !pwd\n%time y=2\nc = (1\n  % 2)\n";
    assertThat(markdown.documents("```{python}\n" + cell + "```\n"))
        .containsExactly(
            "# magic\nif a:\n  pass\neval(\"\")(len)\nb = eval(\"\")\n0; y=2\nc = (1\n  % 2)\n");
    assertThat(markdown.regions("```{python}\n%%bash\nls\n```\n"))
        .containsExactly("shellscript:ls\n");
  }

  @Test
  void anImportLandsBelowTheCellOptions() {
    assertThat(markdown.replace("```{python}\n#| echo: false\nx\n```\n", "x", "import os\nx"))
        .isEqualTo("```{python}\n#| echo: false\nimport os\nx\n```\n");
  }

  @Test
  void anEditThatWouldCloseTheFenceIsRefused() {
    assertThatThrownBy(() -> markdown.replace("```js\nx\n```\n", "x", "```"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void aHeadingReachesToTheNextOfItsLevel() {
    String text = "# A *b*\n\n## C\n\ntext\n\n# D\n";
    List<Section> sections =
        new RegionParser(Languages.builtIn(), RegionParser.builtInHandlers())
            .sections(text, "markdown", "a.md");
    assertThat(
            sections.stream()
                .filter(each -> each.heading() != null)
                .map(each -> each.heading().name() + "=" + each.span().in(text)))
        .containsExactly("A b=# A *b*\n\n## C\n\ntext", "C=## C\n\ntext", "D=# D");
  }

  @Test
  void editsUnderRandomNestingAreExactOrRefusedWhole() {
    Random random = new Random(1);
    int rounds = 3000;
    int made = 0;
    for (int round = 0; round < rounds; round++) {
      String text = "```js\nfunction f() {\n\treturn '😀';\n\n  g();\n}\n```\n";
      for (int depth = random.nextInt(4); depth > 0; depth--) {
        text = nested(text, random);
      }
      String lineBreak = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      made +=
          markdown.editAtRandom(
                  ("Before\n\n" + text + "\nAfter\n").replace("\n", lineBreak), random)
              ? 1
              : 0;
    }
    assertThat(made).isGreaterThan(rounds * 9 / 10);
  }

  private static String nested(String text, Random random) {
    String fence = "~".repeat(3 + text.length() / 40 + (int) text.lines().count());
    return switch (random.nextInt(6)) {
      case 0 -> prefixed(text, "> ", "> ");
      case 1 -> prefixed(text, "- ", "  ");
      case 2 -> prefixed(text, "10. ", "    ");
      case 3 -> prefixed(text, "-\t", "\t");
      case 4 -> "!!! note\n" + prefixed(text, "    ", "    ");
      default -> fence + "md\n" + text + fence + "\n";
    };
  }

  private static String prefixed(String text, String first, String later) {
    return first + text.stripTrailing().replace("\n", "\n" + later) + "\n";
  }
}
