package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Text;
import org.intarsia.server.config.Configs;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.jspecify.annotations.Nullable;

/**
 * One language server for one project root. It keeps the list of its documents through crashes and
 * restarts; each process is a {@link ChildRun}. It belongs to the session's loop.
 */
public final class Child implements Responder {
  private static final Duration STALL = Duration.ofSeconds(5);
  private static final int MOST_TRIES = 200;

  private final ChildContext context;
  private final Supervisor supervisor;
  private final Set<Path> roots = new LinkedHashSet<>();
  private final Map<HostFile, List<String>> wanted = new LinkedHashMap<>();
  private ChildSpec childSpec;

  Child(ChildSpec childSpec, ChildContext context) {
    this.childSpec = childSpec;
    this.context = context;
    this.supervisor = new Supervisor(this, context);
    roots.add(childSpec.root());
  }

  @Override
  public ServerSpec spec() {
    return childSpec.server();
  }

  public List<Path> roots() {
    return List.copyOf(roots);
  }

  @Override
  public PositionEncoding encoding() {
    return capabilities().encoding();
  }

  public ChildCapabilities capabilities() {
    return supervisor.run().map(ChildRun::capabilities).orElseGet(ChildCapabilities::new);
  }

  public Adapter adapter() {
    return supervisor.run().map(ChildRun::adapter).orElse(Adapter.NONE);
  }

  /** Config wins over the editor's settings, and those over the adapter's. */
  public JsonNode settings() {
    return Json.merged(
        Json.merged(adapter().settings(), context.listener().editorSettings()), spec().settings());
  }

  @Override
  public Availability availability() {
    return supervisor.availability();
  }

  public boolean isMissing() {
    return supervisor.state() == Supervisor.State.MISSING;
  }

  @Override
  public Optional<String> failure() {
    return supervisor.lastError().filter(any -> supervisor.state() == Supervisor.State.FAILED);
  }

  @Override
  public boolean isResting() {
    return supervisor.state() == Supervisor.State.STOPPED;
  }

  @Override
  public boolean isStalled() {
    return supervisor.run().filter(run -> run.peer().silence().compareTo(STALL) > 0).isPresent();
  }

  /** Whether it is starting, or has yet to answer something. */
  public boolean isBusy() {
    return (availability() == Availability.COMING && !isResting())
        || supervisor.run().filter(run -> !run.peer().isQuiet()).isPresent();
  }

  @Override
  public void whenSettled(Runnable task) {
    supervisor.whenSettled(task);
  }

  @Override
  public void inTurn(Runnable task) {
    supervisor.run().ifPresentOrElse(run -> run.throttle().inTurn(task), task);
  }

  @Override
  public Optional<JsonNode> offers(Capability capability, @Nullable View view) {
    return availability() != Availability.READY
            || spec().disabledFeatures().contains(capability.feature())
        ? Optional.empty()
        : capabilities().offers(capability, view, view == null ? "" : languageId(view.language()));
  }

  @Override
  public Cancellable request(String method, RawJson params, Consumer<Response> callback) {
    ChildRun run = supervisor.run().orElse(null);
    if (run == null) {
      callback.accept(Response.failure(RpcException.REQUEST_FAILED, id() + " is not running."));
      return Cancellable.NOTHING;
    }
    if (isRefused(method, params)) {
      String reason = "this command, which runs its code, is refused";
      callback.accept(
          Response.failure(
              RpcException.REQUEST_FAILED, Configs.untrustedNotice(childSpec.root(), reason)));
      return Cancellable.NOTHING;
    }
    return run.request(method, params, callback);
  }

  /**
   * As {@link #request}, and again whenever the child drops it because another document has
   * changed.
   */
  public Cancellable requestUntilAnswered(
      String method, RawJson params, Consumer<Response> callback) {
    List<Cancellable> calls = new ArrayList<>();
    requestAgain(method, params, calls, callback);
    return () -> calls.forEach(Cancellable::cancel);
  }

  private void requestAgain(
      String method, RawJson params, List<Cancellable> calls, Consumer<Response> callback) {
    calls.add(
        request(
            method,
            params,
            response -> {
              RpcException error = response.error();
              if (error != null && error.asksToTryAgain() && calls.size() < MOST_TRIES) {
                requestAgain(method, params, calls, callback);
              } else {
                callback.accept(response);
              }
            }));
  }

  private boolean isRefused(String method, RawJson params) {
    Precautions precautions = spec().precautions();
    return precautions != null
        && method.equals("workspace/executeCommand")
        && precautions.refusedCommands().contains(params.get("command").asString());
  }

  @Override
  public boolean needsFormatGuards() {
    return true;
  }

  @Override
  public boolean checks(View view) {
    return !isMissing();
  }

  @Override
  public boolean canPullDiagnostics(@Nullable View view) {
    return adapter().diagnoses() || Responder.super.canPullDiagnostics(view);
  }

  @Override
  public Cancellable pullDiagnostics(String uri, Adapter.Depth depth, Consumer<Response> callback) {
    return adapter().diagnose(this, uri, depth, callback);
  }

  @Override
  public boolean mayPushDiagnostics() {
    return true;
  }

  @Override
  public Optional<String> failureSince(long time) {
    return supervisor.run().flatMap(run -> run.failureSince(time));
  }

  @Override
  public void wasLate(long since, String reason) {
    supervisor.run().ifPresent(run -> run.wasLate(since, reason));
  }

  public void send(String method, JsonNode params) {
    supervisor.run().ifPresent(run -> run.send(method, RawJson.of(params)));
  }

  /** The way to answer one of its requests, which stays with the run that made it. */
  public Consumer<Response> answerTo(Message request) {
    ChildRun asking = supervisor.run().orElseThrow();
    return response -> asking.respond(request, response);
  }

  /** Runs a task once the time limit of a request has passed, unless it is cancelled. */
  public Cancellable afterTimeLimit(Runnable task) {
    return context.loop().after(spec().requestTimeout(), task);
  }

  /** Does work that may block on a thread of its own, then runs the task that it gives. */
  public void aside(Supplier<Runnable> work) {
    context.loop().aside(id(), work);
  }

  /**
   * Passes on a message that its adapter has {@linkplain Adapter#intercepts held back}, with new
   * params.
   */
  public void passOn(Message held, RawJson params) {
    Message message = new Message(held.id(), held.method(), params, held.result(), held.error());
    context.listener().received(this, message);
  }

  /** The text that it has been sent for a document, if it has that open. */
  public Optional<Text> textOf(String uri) {
    return documents().flatMap(open -> open.text(uri));
  }

  /** Another server for the same root. */
  public Optional<Child> sibling(String id) {
    return context.listener().children().stream()
        .filter(other -> other.id().equals(id) && other.roots.contains(childSpec.root()))
        .findFirst();
  }

  /** Through a shadow project it reads the files of a hidden project from disk, open or not. */
  @Override
  public OptionalInt versionOf(String uri) {
    boolean readsDisk =
        adapter().makesShadow()
            && !Documents.isVirtual(uri)
            && childSpec
                .precautions()
                .filter(each -> each.has(Precautions.Measure.HIDE_PROJECT))
                .isPresent();
    return documents()
        .filter(any -> !readsDisk)
        .map(open -> open.version(uri))
        .orElse(OptionalInt.empty());
  }

  /** True once for each closing of a document that it answers with an empty list of diagnostics. */
  public boolean takeClearing(String uri) {
    return documents().filter(open -> open.takeClearing(uri)).isPresent();
  }

  /** Whether it serves a file as such, and not only regions of files. */
  public boolean hasPlainFile() {
    return wanted.entrySet().stream()
        .anyMatch(each -> each.getValue().get(0).equals(each.getKey().uri()));
  }

  /** Opens a document that is no part of any snapshot, until the result is cancelled. */
  public Cancellable openTemporarily(String uri, String language, Text text) {
    Optional<ChildDocuments> open = documents();
    open.ifPresent(each -> each.put(uri, language, text));
    return () -> open.ifPresent(each -> each.close(uri));
  }

  /** Opens or changes a document that is no part of any snapshot, for the rest of the run. */
  public void keepOpen(String uri, String language, Text text) {
    documents().ifPresent(open -> open.put(uri, language, text));
  }

  /** Ends its run, and starts another. */
  public void restart() {
    supervisor.restart();
  }

  /** Sends its settings again. */
  public void configure() {
    supervisor
        .run()
        .filter(run -> availability() == Availability.READY)
        .ifPresent(ChildRun::configure);
  }

  public ObjectNode status() {
    OptionalLong pid = supervisor.run().map(ChildRun::pid).orElse(OptionalLong.empty());
    ObjectNode status =
        Json.object()
            .put("id", id())
            .put("state", supervisor.state().name().toLowerCase(Locale.ROOT))
            .put("pid", pid.isPresent() ? (Long) pid.getAsLong() : null)
            .put("root", childSpec.root().toString())
            .put("restarts", supervisor.restarts())
            .put("lastError", supervisor.lastError().orElse(null));
    return supervisor.isLimited() ? status.put("untrusted", lossNotice()) : status;
  }

  Supervisor supervisor() {
    return supervisor;
  }

  ChildSpec childSpec() {
    return childSpec;
  }

  String lossNotice() {
    return Configs.untrustedNotice(
        childSpec.root(), childSpec.precautions().map(Precautions::loss).orElse(""));
  }

  boolean isUnused() {
    return wanted.isEmpty();
  }

  boolean hasRegions() {
    return wanted.keySet().stream().flatMap(this::viewsOf).anyMatch(view -> !view.isFile());
  }

  String languageId(String language) {
    return spec().languageIds().getOrDefault(language, language);
  }

  /**
   * Takes on another project or other settings, from a spec that {@link
   * ChildSpec#sharesProcessWith} its own.
   */
  void adopt(ChildSpec other) {
    boolean newSettings = !other.server().settings().equals(spec().settings());
    childSpec = new ChildSpec(other.server(), childSpec.root(), childSpec.trusted());
    if (roots.add(other.root()) && supervisor.run().isPresent()) {
      ObjectNode event = Json.object("added", WorkspaceFolders.json(List.of(other.root())));
      event.putArray("removed");
      whenSettled(() -> send("workspace/didChangeWorkspaceFolders", Json.object("event", event)));
    }
    if (newSettings) {
      configure();
    }
  }

  /** Makes these its documents of a host. */
  void serve(HostFile host, List<View> views) {
    if (views.isEmpty()) {
      wanted.remove(host);
    } else {
      wanted.put(host, views.stream().map(View::uri).toList());
      supervisor.wake();
    }
    documents().ifPresent(open -> open.sync(host, views));
  }

  /** One of its documents has a new text. */
  void edited(View view) {
    supervisor.wake();
    documents().ifPresent(open -> open.edited(view));
  }

  /** Gives a new run all its documents. */
  void openAll(ChildDocuments fresh) {
    wanted.keySet().forEach(host -> fresh.sync(host, viewsOf(host).toList()));
  }

  private Stream<View> viewsOf(HostFile host) {
    return wanted.getOrDefault(host, List.of()).stream()
        .flatMap(uri -> host.snapshot().view(uri).stream());
  }

  private Optional<ChildDocuments> documents() {
    return supervisor.run().flatMap(ChildRun::documents);
  }
}
