package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a session ends, the exit code says how, and no child or grandchild is left. */
@Tag(Cores.MOSTLY_WAITS)
class LifecycleIT {
  private static final String STUBBORN =
      """
      {on: {initialized: {spawn: true},
            'textDocument/hover': [{'stop-reading': true}, {answer: {contents: 'up'}}]}}
      """;

  @TempDir Path root;
  private Process editorProcess;
  private RawClient editor;
  private long child;
  private List<ProcessHandle> family;

  @BeforeEach
  void startWithAChildThatWillNotLeave() throws IOException {
    editorProcess = new ProcessBuilder("sleep", "300").start();
    editor = RawClient.intarsia();
    editor.result(
        "initialize",
        json(
            "{processId: %s, capabilities: {}, initializationOptions: %s}",
            editorProcess.pid(), servers(fake("deaf", STUBBORN))));
    editor.notify("initialized", json("{}"));
    assertThat(editor.hover(editor.open(root.resolve("a.md"), "```deaf\nword\n```\n"), 1, 0))
        .isEqualTo("up");
    child = editor.child("deaf").path("pid").asLong();
    family =
        editor.descendants().stream()
            .filter(each -> each.info().command().orElse("").contains("node"))
            .toList();
    assertThat(family).hasSize(2).anyMatch(each -> each.pid() == child);
  }

  @AfterEach
  void nothingIsLeft() throws Exception {
    try {
      Processes.awaitGone(family);
    } finally {
      editorProcess.destroyForcibly();
      editor.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", params: null", ", params: {}"})
  void exitAfterShutdownIsZero(String params) throws InterruptedException {
    editor.send(json("{id: 'last', method: 'shutdown'" + params + "}"));
    assertThat(editor.response(TextNode.valueOf("last")).get("result"))
        .isEqualTo(NullNode.instance);
    assertThat(editor.errorCode("intarsia/status", json("{}"))).isEqualTo(-32600);
    editor.send(json("{method: 'exit'}"));
    assertEndsAfterItsChild(0);
  }

  @Test
  void exitWithoutShutdownIsOne() throws InterruptedException {
    editor.send(json("{method: 'exit'}"));
    assertEndsAfterItsChild(1);
  }

  @Test
  void theEndOfInputEndsTheSession() throws Exception {
    editor.closeInput();
    assertEndsAfterItsChild(1);
  }

  @Test
  void theDeathOfTheEditorsProcessEndsTheSession() throws InterruptedException {
    editorProcess.destroyForcibly();
    assertEndsAfterItsChild(1);
  }

  @Test
  void aSignalEndsTheSession() throws Exception {
    Processes.signal("TERM", editor.pid());
    assertThat(editor.exitCode()).isNotZero();
  }

  @Test
  void aChildThatCrashesTakesItsOwnChildrenAlong() throws Exception {
    // They are counted shortly after it has spoken.
    Thread.sleep(2000);
    Processes.signal("KILL", child);
    Processes.awaitGone(family);
  }

  private void assertEndsAfterItsChild(int exitCode) throws InterruptedException {
    assertThat(editor.exitCode()).isEqualTo(exitCode);
    assertThat(ProcessHandle.of(child).filter(ProcessHandle::isAlive)).isEmpty();
  }
}
