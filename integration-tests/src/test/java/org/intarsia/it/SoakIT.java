package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random edits and requests while children are killed, frozen and slowed. See {@code soak.steps}.
 */
class SoakIT {
  private static final int STEPS = Integer.getInteger("soak.steps", 1500);
  private static final int DOCUMENTS = 50;
  private static final List<String> CHILDREN = List.of("one", "two");
  private static final List<String> METHODS =
      List.of("hover", "completion", "definition", "documentSymbol", "diagnostic", "formatting");
  private static final String BLOCKS =
      "# A\n\n```one\nword\n```\n\n> ```two\n> other\n> ```\n\n```one\nthird\n```\n";
  private static final int[] CODE_LINES = {3, 7, 11};
  private static final String FAKE =
      """
      {capabilities: {textDocumentSync: %s, completionProvider: {}, definitionProvider: true, documentSymbolProvider: true,
                      documentFormattingProvider: true, diagnosticProvider: {}},
       on: {'textDocument/hover': {answer: {contents: '{{text}}'}},
            'textDocument/definition': {answer: {uri: '{{uri}}', range: '0:0-0:1'}},
            'textDocument/diagnostic': {answer: {kind: 'full', items: [{range: '0:0-0:1', message: 'found'}]}}}}
      """;

  private final Random random = new Random(2718);
  private final List<String> uris = new ArrayList<>();
  private final List<JsonNode> unanswered = new ArrayList<>();
  private final Set<ProcessHandle> everyProcess = new HashSet<>();
  private final Set<Long> frozen = new HashSet<>();
  private RawClient editor;
  private int version;

  private record Usage(long heapBytes, long threads) {}

  @Test
  void everyRequestIsAnsweredOnceAndNothingIsLeftBehind(@TempDir Path root) throws Exception {
    try (RawClient client = RawClient.intarsia()) {
      editor = client;
      ObjectNode config = servers(fake("one", FAKE, 2), fake("two", FAKE, 1));
      config
          .path("servers")
          .forEach(server -> ((ObjectNode) server).put("request-timeout-ms", 3000));
      editor.initialize(root, json("{}"), config);
      IntStream.range(0, DOCUMENTS)
          .forEach(i -> uris.add(editor.open(root.resolve(i + ".md"), BLOCKS)));

      run(STEPS / 3);
      Usage warm = usage();
      run(STEPS - STEPS / 3);
      Usage last = usage();

      assertThat(last.heapBytes).isLessThan(warm.heapBytes + (2 << 20));
      assertThat(last.threads).isLessThanOrEqualTo(warm.threads + 2);
      editor.result("shutdown", json("{}"));
      assertThat(editor.untakenResponses()).isEmpty();
      editor.notify("exit", json("{}"));
      assertThat(editor.exitCode()).isZero();
      Processes.awaitGone(everyProcess);
    }
  }

  private void run(int steps) throws Exception {
    for (int step = 1; step <= steps; step++) {
      String uri = uris.get(random.nextInt(DOCUMENTS));
      int line = CODE_LINES[random.nextInt(CODE_LINES.length)];
      if (random.nextInt(100) == 0) {
        mistreat(CHILDREN.get(random.nextInt(CHILDREN.size())));
      } else if (random.nextBoolean()) {
        editor.insert(uri, ++version, line, 3, List.of("a", "é", " ").get(random.nextInt(3)));
      } else {
        JsonNode id =
            editor.request(
                "textDocument/" + METHODS.get(random.nextInt(METHODS.size())), at(uri, line, 3));
        unanswered.add(id);
        if (random.nextInt(10) == 0) {
          editor.notify("$/cancelRequest", json("{id: %s}", id));
        }
      }
      if (step % 250 == 0) {
        settle();
      }
    }
    settle();
    compareTexts();
  }

  private void mistreat(String id) throws Exception {
    everyProcess.addAll(editor.descendants());
    JsonNode child = editor.child(id);
    long pid = child.path("pid").asLong();
    if (pid == 0) {
      restart(id);
      return;
    }
    int fate = random.nextInt(3);
    Processes.signal(fate == 0 ? "KILL" : "STOP", pid);
    if (fate == 1) {
      Thread.sleep(random.nextInt(100));
      Processes.signal("CONT", pid);
    } else if (fate == 2) {
      frozen.add(pid);
    }
  }

  private void restart(String id) {
    editor.result(
        "workspace/executeCommand", json("{command: 'intarsia.restart', arguments: [%s]}", id));
  }

  /** Frozen children stay so until all is answered, which then takes the time limit. */
  private void settle() throws Exception {
    unanswered.forEach(editor::response);
    unanswered.clear();
    for (ProcessHandle each : editor.descendants()) {
      if (frozen.contains(each.pid())) {
        Processes.signal("CONT", each.pid());
      }
    }
    frozen.clear();
    editor.forgetNotifications();
  }

  private void compareTexts() throws InterruptedException {
    for (String id : CHILDREN) {
      RawClient.eventually(
          id + " runs",
          () -> {
            JsonNode child = editor.child(id);
            if (child.path("state").asText().equals("failed")) {
              restart(id);
            }
            return child.path("state").asText().equals("running")
                && ProcessHandle.of(child.path("pid").asLong()).filter(Processes::runs).isPresent();
          });
    }
    for (String uri : uris) {
      List<String> documents =
          editor
              .result("intarsia/regions", json("{textDocument: {uri: %s}}", uri))
              .path("documents")
              .findValuesAsText("text");
      assertThat(Arrays.stream(CODE_LINES).mapToObj(line -> editor.hover(uri, line, 3)))
          .containsExactlyElementsOf(documents);
    }
  }

  private Usage usage() throws Exception {
    Matcher total =
        Pattern.compile("Total +\\d+ +(\\d+)")
            .matcher(Processes.askJvm(editor.pid(), "GC.class_histogram"));
    assertThat(total.find()).isTrue();
    // The JDK keeps the threads that waited for a process for a minute, to use them again.
    long threads =
        Processes.askJvm(editor.pid(), "Thread.print")
            .lines()
            .filter(
                line ->
                    line.startsWith("\"")
                        && !line.contains("process reaper")
                        && !line.contains("CompilerThread"))
            .count();
    return new Usage(Long.parseLong(total.group(1)), threads);
  }
}
