package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Alarm;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Peer;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.config.Version;
import org.intarsia.server.core.adapters.Adapters;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildLauncher;
import org.intarsia.server.core.editor.CellRequest;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.editor.OpenNotebooks;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.features.TokenLegend;
import org.jspecify.annotations.Nullable;

/**
 * Serves one editor.
 *
 * <pre>{@code
 * int exitCode = Session.serve(in, out, invocation);
 * }</pre>
 */
public final class Session implements Peer.Listener {
  private static final Logger LOG = Logger.getLogger(Session.class.getName());
  private static final Duration IDLE = Duration.ofMillis(200);
  private static final Duration LAST_WAIT = Duration.ofSeconds(2);

  private final Invocation invocation;
  private final Loop loop = new Loop();
  private final Peer peer;
  private final ChildLauncher launcher;
  private final Map<RawJson, Request> open = new HashMap<>();
  private final Alarm idle = new Alarm(loop, this::warmUpIfIdle);
  private final CountDownLatch over = new CountDownLatch(1);
  private final List<ProcessHandle> editorProcesses = new CopyOnWriteArrayList<>();
  private @Nullable SessionWiring wiring;
  private volatile boolean shutDown;
  private boolean warmsUp;

  private Session(Transport transport, Invocation invocation, ChildLauncher launcher) {
    this.invocation = invocation;
    this.peer = new Peer("The editor", transport, loop, this);
    this.launcher = launcher;
  }

  /** Returns the exit code when the session is over and no child is left. */
  public static int serve(InputStream in, OutputStream out, Invocation invocation) {
    Loop.daemon("preload", () -> Configs.preload(invocation)).start();
    Consumer<String> junk = text -> LOG.fine("The editor sent text outside the protocol.");
    Session session =
        new Session(new FramedStreams(in, out, junk), invocation, launcherFor(invocation));
    session.warmsUp = true;
    return session.run();
  }

  /** As {@link #serve(InputStream, OutputStream, Invocation)}, on any transport. */
  public static int serve(Transport transport, Invocation invocation) {
    return serve(transport, invocation, launcherFor(invocation));
  }

  static int serve(Transport transport, Invocation invocation, ChildLauncher launcher) {
    return new Session(transport, invocation, launcher).run();
  }

  private static ChildLauncher launcherFor(Invocation invocation) {
    return new ChildLauncher(invocation, new Adapters(invocation)::create);
  }

  private int run() {
    Thread onSignal = new Thread(() -> launcher.endAll(Duration.ZERO), "end-children");
    Runtime.getRuntime().addShutdownHook(onSignal);
    peer.startAsEditor();
    try {
      Long editorProcess = invocation.clientProcessId();
      if (editorProcess != null) {
        watch(editorProcess);
      }
      awaitEnd();
      loop.execute(this::stopChildren);
      launcher.endAll(LAST_WAIT);
      loop.execute(() -> peer.close("has left"));
      peer.awaitWritten(LAST_WAIT);
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (InterruptedException e) {
      launcher.endAll(Duration.ZERO);
      Thread.currentThread().interrupt();
    } catch (IllegalStateException e) {
      LOG.fine("The program is already ending.");
    }
    loop.close();
    return shutDown ? 0 : 1;
  }

  /** An id that names no process here is from another machine or container, and says nothing. */
  private void watch(long editorProcess) {
    loop.outside(() -> ProcessHandle.of(editorProcess).ifPresent(editorProcesses::add));
  }

  /** An editor that is killed cannot say so, and another process may still hold its pipe open. */
  private void awaitEnd() throws InterruptedException {
    while (!over.await(LAST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
      if (!editorProcesses.stream().allMatch(ProcessHandle::isAlive)) {
        return;
      }
    }
  }

  @Override
  public void received(Message message) {
    JsonNode params;
    try {
      params = message.params().tree();
    } catch (MalformedJsonException e) {
      unreadable(
          RawJson.NULL, new RpcException(RpcException.PARSE_ERROR, "not JSON: " + e.getMessage()));
      return;
    }
    if (message.isRequest()) {
      request(message.id(), message.method(), params);
    } else {
      notification(message.method(), params);
    }
    if (warmsUp) {
      idle.reset(IDLE);
    }
  }

  /** The warm-up is to slow down neither a request nor the first diagnostics. */
  private void warmUpIfIdle() {
    if (wiring == null || wiring.children().isEmpty() || shutDown) {
      return;
    }
    if (open.isEmpty() && wiring.children().stream().noneMatch(Child::isBusy)) {
      warmsUp = false;
      WarmUp.startOnce();
    } else {
      idle.reset(IDLE);
    }
  }

  private void request(RawJson id, String method, JsonNode params) {
    long start = System.nanoTime();
    OpenNotebooks notebooks = wiring == null ? null : wiring.editor().notebooks();
    CellRequest cell = notebooks == null ? null : notebooks.translate(method, params).orElse(null);
    Request request =
        new Request(
            cell == null ? method : cell.method(),
            cell == null ? params : cell.params(),
            response -> {
              open.remove(id);
              respond(
                  id,
                  notebooks == null || cell == null ? response : notebooks.answer(cell, response));
              double millis = (System.nanoTime() - start) / 1e6;
              LOG.finer(() -> String.format(Locale.ROOT, "%s %s took %.1f ms", method, id, millis));
            });
    open.put(id, request);
    request.attempt(() -> dispatch(request));
  }

  private void dispatch(Request request) {
    boolean initializes = request.method().equals("initialize");
    if (wiring == null && initializes) {
      initialize(request);
    } else if (wiring == null) {
      throw new RpcException(RpcException.NOT_INITIALIZED, "Send `initialize` first.");
    } else if (shutDown || initializes) {
      throw new RpcException(
          RpcException.INVALID_REQUEST,
          shutDown ? "The server has been shut down." : "The server is initialized already.");
    } else if (request.method().equals("shutdown")) {
      shutDown = true;
      stopChildren();
      loop.next(() -> request.succeed(RawJson.NULL));
    } else {
      wiring.answer(request);
    }
  }

  private void initialize(Request request) {
    EditorCapabilities capabilities = new EditorCapabilities(request.params().path("capabilities"));
    TokenLegend legend = new TokenLegend(capabilities);
    request.succeed(RawJson.of(announcement(capabilities, legend)));
    wiring =
        new SessionWiring(loop, peer, launcher, invocation, request.params(), capabilities, legend);
    if (request.params().path("processId").isIntegralNumber()) {
      watch(request.params().path("processId").asLong());
    }
  }

  /** No child has started yet, so it claims every feature. */
  private static JsonNode announcement(EditorCapabilities editor, TokenLegend legend) {
    ObjectNode capabilities = Json.copyOf(Json.resource(Session.class, "server-capabilities.json"));
    capabilities.put("positionEncoding", editor.encoding().label());
    capabilities.withObjectProperty("semanticTokensProvider").set("legend", legend.json());
    if (!editor.pullsDiagnostics()) {
      capabilities.remove("diagnosticProvider");
    }
    if (!editor.at("/notebookDocument").isObject()) {
      capabilities.remove("notebookDocumentSync");
    }
    if (!editor.has("/textDocument/rename/prepareSupport")) {
      capabilities.put("renameProvider", true);
    }
    ObjectNode result = Json.object("capabilities", capabilities);
    result.putObject("serverInfo").put("name", "Intarsia").put("version", Version.current());
    return result;
  }

  private void notification(String method, JsonNode params) {
    if (method.equals("exit")) {
      over.countDown();
    } else if (method.equals("$/cancelRequest")) {
      Optional.ofNullable(open.get(RawJson.of(params.path("id"))))
          .ifPresent(request -> request.end(Response.cancelled()));
    } else if (wiring != null && !shutDown) {
      wiring.receive(method, params);
    }
  }

  private void respond(RawJson id, Response response) {
    if (wiring == null) {
      peer.respond(id, response);
    } else {
      wiring.editor().respond(id, response);
    }
  }

  private void stopChildren() {
    if (wiring != null) {
      wiring.stop();
    }
  }

  @Override
  public void unreadable(RawJson id, RpcException problem) {
    String text = "The message was not read: " + problem.getMessage() + ".";
    LOG.warning(text);
    peer.respond(id, Response.failure(problem.code(), text));
  }

  @Override
  public void closed(String reason) {
    over.countDown();
  }
}
