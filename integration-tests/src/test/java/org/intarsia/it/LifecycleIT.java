package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a session ends, the exit code says how and no child is left. */
class LifecycleIT {
  @TempDir Path root;
  private RawClient editor;
  private long child;

  @BeforeEach
  void startWithAChildThatWillNotLeave() throws IOException {
    editor = RawClient.intarsia();
    String deaf =
        "{on: {'textDocument/hover': [{'stop-reading': true}, {answer: {contents: 'up'}}]}}";
    editor.initialize(root, json("{}"), servers(fake("deaf", deaf)));
    assertThat(editor.hover(editor.open(root.resolve("a.md"), "```deaf\nword\n```\n"), 1, 0))
        .isEqualTo("up");
    child = editor.result("intarsia/status", json("{}")).at("/children/0/pid").asLong();
    assertThat(ProcessHandle.of(child)).isPresent();
  }

  @AfterEach
  void noChildIsLeft() throws IOException {
    try {
      assertThat(ProcessHandle.of(child).filter(ProcessHandle::isAlive)).isEmpty();
    } finally {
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
    assertThat(editor.exitCode()).isZero();
  }

  @Test
  void exitWithoutShutdownIsOne() throws InterruptedException {
    editor.send(json("{method: 'exit'}"));
    assertThat(editor.exitCode()).isOne();
  }

  @Test
  void anEditorThatVanishesEndsTheSession() throws Exception {
    editor.closeInput();
    assertThat(editor.exitCode()).isOne();
  }
}
