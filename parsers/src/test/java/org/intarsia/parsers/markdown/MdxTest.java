package org.intarsia.parsers.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MdxTest {
  private final HandlerTester mdx = HandlerTester.of("a.mdx");

  @Test
  void findsFencesInsideIndentedJsx() {
    assertThat(
            mdx.regions(
                "<Tabs>\n    <Tab>\n      ```js\n      a\n      ```\n    </Tab>\n</Tabs>\n"))
        .containsExactly("javascript:a\n");
  }

  @Test
  void statementsAreCodeInAScopeOfTheirOwn() {
    String code = "import A from 'a'\nexport function b() {\n  c()\n\n  d()\n}\n";
    assertThat(mdx.documents(code + "\nWe\nimport things.\n\n```jsx\nA\n```\n"))
        .containsExactly(code, "A\n");
  }

  @Test
  void theBodyUsesWhatTheStatementsDeclare() {
    assertThat(
            mdx.regions(
                "import A from 'a'\n\n# B {#id}\n\n<A.B c=\"{d}\" {...e}>{f} `{g}` {/* h */}<i /></A.B>\n"))
        .containsExactly(
            "javascriptreact:import A from 'a'\n",
            "javascriptreact:A.B",
            "javascriptreact:...e",
            "javascriptreact:f",
            "javascriptreact:A.B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{/* Old:\n\n```ts\nlet a = 1\n``` */}\n",
        "{/* ```ts\nlet a = {\n``` */}\n",
        "Text\n{/* It's $x$\n\n# Gone\n\n```ts\na\n```\n\nimport b from 'b'\n*/}\n",
        "{\n  /* one */ /*\n```ts\na\n```\n*/ }\n",
        "- item\n\n  {/*\n  ```ts\n  a\n  ``` */}\n",
        "<!-- Old:\n\n```ts\na\n``` -->\n"
      })
  void aFenceInACommentIsNoRegionAndTakesNoProse(String comment) {
    String page = comment + "\nProse.\n\n```js\nb\n```\n";
    assertThat(mdx.regions(page)).containsExactly("javascript:b\n");
    assertThat(HandlerTester.of("a.md").regions(page)).containsExactly("javascript:b\n");
    mdx.fuzz(page, 1, 300);
  }

  @Test
  void aCommentThatIsNotClosedHidesNothing() {
    assertThat(mdx.regions("{/* a\n\n```js\nb /* c */\n```\n"))
        .containsExactly("javascript:b /* c */\n");
  }

  @Test
  void aCommentInBracesIgnoresAFence() {
    assertThat(mdx.regions("{/*\n  intarsia-ignore\n*/}\n```js\na\n```\n")).isEmpty();
    assertThat(mdx.regions("{/* intarsia-ignore */}\n```js\na\n```\n")).isEmpty();
  }
}
