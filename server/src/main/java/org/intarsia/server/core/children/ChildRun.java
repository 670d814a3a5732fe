package org.intarsia.server.core.children;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.Link;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Peer;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.jspecify.annotations.Nullable;

/** One process or connection of a child, from its {@code initialize} to its end. */
final class ChildRun implements Peer.Listener {
  private static final Logger LOG = Logger.getLogger(ChildRun.class.getName());
  private static final String CONFIGURATION = "workspace/configuration";
  private static final Duration SETTINGS_WAIT = Duration.ofSeconds(1);
  private static final Duration CONFIGURATION_WAIT = Duration.ofSeconds(3);
  private static final Duration LAST_OUTPUT_WAIT = Duration.ofMillis(300);
  private static final Duration HANG = Duration.ofMinutes(1);
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(1);

  private final Child child;
  private final Supervisor supervisor;
  private final ChildContext context;
  private final Link link;
  private final Adapter adapter;
  private final Peer peer;
  private final LogMonitor output;
  private final HeldRequests held;
  private final RequestThrottle throttle = new RequestThrottle();
  private final ResponseCache cache = new ResponseCache(System::nanoTime);
  private ChildCapabilities capabilities = new ChildCapabilities();
  private @Nullable ChildDocuments documents;
  private @Nullable Cancellable awaitingConfiguration;
  private boolean hasAskedForSettings;
  private boolean over;
  private long lastPublished = System.nanoTime();

  ChildRun(
      Child child, Supervisor supervisor, ChildContext context, ChildLauncher.Started started) {
    this.child = child;
    this.supervisor = supervisor;
    this.context = context;
    this.link = started.link();
    this.adapter = started.adapter();
    this.output = new LogMonitor(child.id(), child.spec().faults());
    Transport transport =
        started.pathMap().isEmpty()
            ? link.transport()
            : new PathMap(link.transport(), started.pathMap());
    this.held = new HeldRequests(context.loop(), child.spec());
    this.peer = new Peer(child.id(), adapter.around(transport), context.loop(), this);
    peer.start();
    link.onErrorLine(
        line -> {
          if (output.matters(line)) {
            context.loop().after(Duration.ZERO, () -> heard(line));
          }
        });
    link.onExit(() -> context.loop().after(LAST_OUTPUT_WAIT, () -> closed("exited")));
  }

  void begin(RawJson initializeParams) {
    peer.request("initialize", initializeParams, child.spec().startupTimeout(), this::initialized);
  }

  private void initialized(Response response) {
    RpcException error = response.error();
    if (over) {
      return;
    }
    if (error != null) {
      abort("did not start (" + error.getMessage() + ")", Supervisor.Retry.NO);
      return;
    }
    capabilities = capabilities.declaring(response.result().get("capabilities").tree());
    peer.send("initialized", RawJson.spelled("{}"));
    if (adapter.readySignal().isPresent()) {
      awaitingConfiguration = context.loop().after(child.spec().startupTimeout(), this::ready);
    } else if (child.spec().habits().awaitsConfiguration()) {
      awaitingConfiguration = context.loop().after(CONFIGURATION_WAIT, this::ready);
    } else if (adapter.asksForSettings()) {
      // Some older versions do nothing until they have been sent their settings.
      context.loop().after(SETTINGS_WAIT, this::configureUnlessItAsked);
      ready();
    } else {
      configure();
      ready();
    }
  }

  private void configureUnlessItAsked() {
    if (!hasAskedForSettings && !over) {
      configure();
    }
  }

  void configure() {
    send("workspace/didChangeConfiguration", RawJson.of(Json.object("settings", child.settings())));
    adapter.configured(child);
  }

  void send(String method, RawJson params) {
    cache.forgetAll();
    peer.send(method, placed(params));
  }

  Cancellable request(String method, RawJson params, Consumer<Response> callback) {
    Function<Consumer<Response>, Cancellable> toChild =
        answered -> askOnceLoaded(method, params, answered);
    return ResponseCache.covers(method, params)
        ? cache.request(method, params, callback, answered -> throttle.ask(answered, toChild))
        : toChild.apply(callback);
  }

  RequestThrottle throttle() {
    return throttle;
  }

  /** A place in a text that has changed meanwhile means nothing. */
  private Cancellable askOnceLoaded(String method, RawJson params, Consumer<Response> callback) {
    if (over || !adapter.isLoading()) {
      return ask(method, params, callback);
    }
    String uri = params.get("textDocument").get("uri").asString();
    OptionalInt version = child.versionOf(uri);
    return held.hold(
        () -> {
          if (over || version.equals(child.versionOf(uri))) {
            return ask(method, params, callback);
          }
          callback.accept(new Response(RawJson.NULL, Request.changedMeanwhile()));
          return Cancellable.NOTHING;
        },
        callback);
  }

  /** Gives the virtual document in some params the URI that it has in a shadow project. */
  private RawJson placed(RawJson params) {
    return !adapter.makesShadow()
        ? params
        : params.replaceStrings(
            (key, string) ->
                key.asString().equals("uri") && Documents.isVirtual(string.asString())
                    ? new JsonOut().value(adapter.place(string.asString())).done()
                    : string);
  }

  /** A child that has answered nothing for a minute is taken for dead at the next time-out. */
  private Cancellable ask(String method, RawJson params, Consumer<Response> callback) {
    Duration limit = child.spec().requestTimeout();
    return peer.request(
        method,
        placed(params),
        limit,
        response -> {
          Duration silence = peer.silence();
          boolean isHung = silence.compareTo(limit) > 0;
          callback.accept(
              new Response(adapter.answered(method, response.result()), response.error()));
          if (isHung && child.spec().faults().stopWhenHung()) {
            abort(
                "did not answer %s within %d ms".formatted(method, limit.toMillis()),
                Supervisor.Retry.NO);
          } else if (isHung && silence.compareTo(HANG) > 0) {
            abort("stopped answering", Supervisor.Retry.YES);
          }
        });
  }

  void wasLate(long since, String reason) {
    if (child.spec().faults().stopWhenHung() && lastPublished - since < 0) {
      context.loop().after(Duration.ZERO, () -> abort(reason, Supervisor.Retry.NO));
    }
  }

  Optional<String> failureSince(long time) {
    return output.failureSince(time);
  }

  /** Acts on a line of its stderr, or a message of its log. */
  private void heard(String text) {
    if (over) {
      return;
    }
    if (output.isRefusal(text)) {
      supervisor.tellLoss();
    } else if (output.isFatal(text)) {
      abort("reported a fatal error: " + LogMonitor.quote(text), Supervisor.Retry.YES);
    } else if (output.isFailure(text)) {
      String notice = output.noteFailure(text);
      context.editor().showOnce(child.id() + " failure", Editor.Severity.WARNING, notice);
    }
  }

  void respond(Message request, Response response) {
    peer.respond(request.id(), response);
    readyIfAwaited(request);
  }

  private void readyIfAwaited(Message message) {
    if (awaitingConfiguration != null
        && message.method().equals(adapter.readySignal().orElse(CONFIGURATION))) {
      awaitingConfiguration.cancel();
      ready();
    }
  }

  private void ready() {
    awaitingConfiguration = null;
    if (!over) {
      documents = new ChildDocuments(child, peer, cache, capabilities);
      child.openAll(documents);
      supervisor.ready();
      goOnIfLoaded();
    }
  }

  private void goOnIfLoaded() {
    if (!over && documents != null && !adapter.isLoading()) {
      supervisor.loaded();
      held.release();
    }
  }

  Peer peer() {
    return peer;
  }

  Adapter adapter() {
    return adapter;
  }

  ChildCapabilities capabilities() {
    return capabilities;
  }

  /** There are none until it is ready. */
  Optional<ChildDocuments> documents() {
    return Optional.ofNullable(documents);
  }

  OptionalLong pid() {
    return link.pid();
  }

  /** Asks it to go, and sees to it that it does. */
  void stop() {
    over = true;
    Loop.daemon(
            child.id() + "-end", () -> context.launcher().end(link, SHUTDOWN_WAIT.multipliedBy(2)))
        .start();
    peer.request(
        "shutdown",
        RawJson.MISSING,
        SHUTDOWN_WAIT,
        any -> {
          peer.send("exit", RawJson.MISSING);
          peer.close("was stopped");
          held.release();
        });
  }

  /** The reason completes "It …". */
  void abort(String reason, Supervisor.Retry retry) {
    if (over) {
      return;
    }
    over = true;
    supervisor.lost(this);
    peer.close(reason);
    held.release();
    context.loop().aside(child.id() + "-end", () -> endProcess(reason, retry));
  }

  /** Blocks until the process is gone, and returns the task that reports its crash. */
  private Runnable endProcess(String reason, Supervisor.Retry retry) {
    context.launcher().end(link, Duration.ofMillis(200));
    String told = (reason + ". " + link.lastWords()).strip();
    String logged = (reason + ". " + link.exitNote()).strip();
    return () -> supervisor.crashed(this, new Supervisor.Crash(told, logged, retry));
  }

  @Override
  public void received(Message message) {
    if (message.method().endsWith("/refresh") && !message.method().contains("diagnostic")) {
      cache.forgetAll();
    }
    hasAskedForSettings |= message.method().equals(CONFIGURATION);
    if (message.method().equals("textDocument/publishDiagnostics")) {
      lastPublished = System.nanoTime();
    } else if (message.method().equals("window/logMessage")) {
      heard(message.params().get("message").asString());
    }
    if (!message.isRequest()) {
      readyIfAwaited(message);
    }
    if (!over && !adapter.intercepts(child, message)) {
      context.listener().received(child, message);
    }
    goOnIfLoaded();
  }

  @Override
  public void unreadable(RawJson id, RpcException problem) {
    LOG.info(child.id() + " sent something unreadable: " + problem.getMessage());
  }

  @Override
  public void closed(String reason) {
    abort(reason, Supervisor.Retry.YES);
  }

  @Override
  public void hungUp(String reason) {
    closed(link.pid().isPresent() ? "exited" : reason);
  }
}
