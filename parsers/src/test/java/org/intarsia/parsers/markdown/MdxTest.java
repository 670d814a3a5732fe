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
  void aCommentInBracesIgnoresAFence() {
    assertThat(mdx.regions("{/* intarsia-ignore */}\n```js\na\n```\n")).isEmpty();
  }
}
