package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each check of {@code intarsia script} fails when a server breaks it. */
class ScriptCommandIT {
  @TempDir Path folder;

  private Product.Outcome hover(String action, String expectation) throws Exception {
    Path script = folder.resolve("bug.yaml");
    Files.writeString(
        script,
        """
        config: {on: {textDocument/hover: %s}}
        steps:
          - open: a.txt
            text: word
          - hover: word
            %s
        """
            .formatted(action, expectation));
    return Product.run("script", "--server", "fake-child", script.toString());
  }

  @Test
  void aMetExpectationPrintsTheAnswerAndExitsWithZero() throws Exception {
    assertThat(hover("{answer: {contents: right}}", "is: right").assertExit(0).out())
        .contains("hover word", "    right", "passed, 1 check");
  }

  @Test
  void anUnmetExpectationShowsItsLineAndADiff() throws Exception {
    assertThat(hover("{answer: {contents: wrong}}", "is: right").assertExit(1).out())
        .contains("bug.yaml:6", "-right", "+wrong");
  }

  @Test
  void aVirtualNameFailsEvenWhereNothingIsExpected() throws Exception {
    assertThat(hover("{answer: {contents: a.md.intarsia__1.ts}}", "").assertExit(1).out())
        .contains("a virtual name reached the editor");
  }

  @Test
  void anAnswerThatLsp4jCannotDecodeFails() throws Exception {
    assertThat(hover("{answer: {contents: text, range: 7}}", "").assertExit(1).out())
        .contains("lsp4j cannot decode");
  }

  @Test
  void aServerThatDiesFails() throws Exception {
    assertThat(hover("{exit: 3}", "").assertExit(1).out()).contains("exit code 3");
  }

  @Test
  void aServerThatIsNowhereIsNamedWithTheWayOut() throws Exception {
    String tour = Product.CHECKOUT.resolve("examples/tour.yaml").toString();
    assertThat(
            Product.run("script", "--server", "no-such-server --stdio", tour).assertExit(2).err())
        .contains("`no-such-server` cannot be started", "intarsia servers");
  }

  @Test
  void aBadScriptNamesItsLineAndExitsWithTwo() throws Exception {
    assertThat(hover("[]", "equals: right").assertExit(2).err())
        .contains("bug.yaml:6", "unknown key `equals`");
  }
}
