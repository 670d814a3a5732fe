package org.intarsia.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.ChildLauncher;
import org.intarsia.server.files.Uris;

/**
 * Sends made-up requests to a session in memory, so that the JVM has compiled the busiest code
 * before the user needs it. It starts no process, and reads none of the user's files.
 */
public final class WarmUp extends MessageQueue {
  private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  /** The JVM compiles a method at about its 250th call. */
  private static final int ROUNDS = 270;

  private static final int ROUNDS_PER_COMPLETION = 60;
  private static final String INITIALIZE =
      """
      {"capabilities":{"textDocument":{"publishDiagnostics":{},
      "completion":{"completionItem":{"snippetSupport":true}}}}}""";
  private static final String OPEN =
      """
      {"textDocument":{"uri":URI,"languageId":"markdown","version":0,
      "text":"# A\\n\\n```css\\na {}\\n```\\n\\nA\\n"}}""";
  private static final String CHANGE =
      """
      {"textDocument":{"uri":URI,"version":VERSION},"contentChanges":[{"text":"LETTER",
      "range":{"start":{"line":3,"character":0},"end":{"line":3,"character":1}}}]}""";
  private static final String CURSOR =
      "{\"textDocument\":{\"uri\":URI},\"position\":{\"line\":3,\"character\":1}}";

  /** Only one who could change Java itself could put a config or a handler here. */
  private final Path nowhere = Path.of(System.getProperty("java.home"), "no-such-folder");

  private final String uri = new JsonOut().value(Uris.of(nowhere.resolve("a.md"))).done() + "";
  private final BlockingQueue<RawJson> responses = new LinkedBlockingQueue<>();
  private final Map<String, RawJson> lastResponses = new HashMap<>();
  private int lastId;

  private WarmUp() {}

  /** Runs it aside, once in a process, unless its messages would show in the log. */
  static void startOnce() {
    if (!LOG.isLoggable(Level.FINE) && !STARTED.getAndSet(true)) {
      Loop.daemon("warm-up", WarmUp::run).start();
    }
  }

  /** Gives the last response for each method that it asked. */
  public static Map<String, RawJson> run() {
    WarmUp editor = new WarmUp();
    Invocation invocation =
        new Invocation(null, false, false, null, Map.of("HOME", editor.nowhere.toString()));
    ChildLauncher launcher = ChildLauncher.standingIn(invocation, server -> new WarmUpChild());
    Loop.daemon("warm-up-session", () -> Session.serve(editor, invocation, launcher)).start();
    try {
      editor.play();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      editor.ended();
    }
    return editor.lastResponses;
  }

  private void play() throws InterruptedException {
    ask("initialize", INITIALIZE);
    tell("initialized", "{}");
    tell("textDocument/didOpen", OPEN);
    for (int round = 1; round <= ROUNDS; round++) {
      String version = Integer.toString(round);
      String letter = round % 2 == 0 ? "a" : "b";
      tell("textDocument/didChange", CHANGE.replace("VERSION", version).replace("LETTER", letter));
      ask("textDocument/hover", CURSOR);
      if (round % ROUNDS_PER_COMPLETION == 1) {
        ask("textDocument/completion", CURSOR);
      }
    }
    for (String other : List.of("definition", "documentHighlight", "codeAction", "foldingRange")) {
      ask("textDocument/" + other, CURSOR);
    }
    ask("shutdown", "null");
  }

  private void ask(String method, String params) throws InterruptedException {
    send("\"id\":" + ++lastId + ",", method, params);
    lastResponses.put(method, responses.take());
  }

  private void tell(String method, String params) {
    send("", method, params);
  }

  private void send(String id, String method, String params) {
    String body = "\"method\":\"" + method + "\",\"params\":" + params.replace("URI", uri);
    arrived(("{" + id + body + "}").getBytes(UTF_8));
  }

  @Override
  public void write(List<ByteBuffer> pieces) {
    RawJson message = RawJson.wrap(join(pieces));
    if (message.get("method").isMissing()) {
      responses.add(message);
    }
  }

  @Override
  public void close() {
    // The session ends because this side has.
  }
}
