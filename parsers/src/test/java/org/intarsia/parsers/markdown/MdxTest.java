package org.intarsia.parsers.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;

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

  @Test
  void aCommentInBracesIgnoresAFence() {
    assertThat(mdx.regions("{/* intarsia-ignore */}\n```js\na\n```\n")).isEmpty();
  }
}
