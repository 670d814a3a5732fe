package org.intarsia.server.children;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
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
import java.util.logging.Logger;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.server.documents.Folders;
import org.intarsia.server.documents.HostFile;
import org.intarsia.server.documents.View;
import org.intarsia.server.editor.Editor;
import org.jspecify.annotations.Nullable;

/**
 * A language server for one root, through all its runs. It starts when it is first needed, again
 * after a crash, and stops when it is idle. It belongs to the session's loop.
 */
public final class Child implements Responder {
  private static final Logger LOG = Logger.getLogger(Child.class.getName());
  private static final Duration STALL = Duration.ofSeconds(5);
  private static final Duration HANG = Duration.ofSeconds(45);
  private static final Duration LOOK_AGAIN = Duration.ofSeconds(2);

  private enum State {
    STOPPED,
    STARTING,
    RUNNING,
    RESTARTING,
    MISSING,
    FAILED
  }

  /** Whether another run could go better. */
  enum Retry {
    YES,
    NO
  }

  private final Surroundings around;
  private final Set<Path> roots = new LinkedHashSet<>();
  private final Map<HostFile, List<View>> wanted = new LinkedHashMap<>();
  private final List<Runnable> waiting = new ArrayList<>();
  private final Backoff backoff = new Backoff();
  private Posting posting;
  private State state = State.STOPPED;
  private @Nullable ChildRun run;
  private @Nullable ChildRun crashedRun;
  private Cancellable timer = Cancellable.NOTHING;
  private @Nullable String lastError;
  private int attempt;
  private int restarts;
  private long lastUse = System.nanoTime();
  private long lastSearch;

  Child(Posting posting, Surroundings around) {
    this.posting = posting;
    this.around = around;
    roots.add(posting.root());
  }

  @Override
  public String id() {
    return spec().id();
  }

  public ServerSpec spec() {
    return posting.spec();
  }

  public List<Path> roots() {
    return List.copyOf(roots);
  }

  @Override
  public int priority() {
    return spec().priority();
  }

  @Override
  public PositionEncoding encoding() {
    return capabilities().encoding();
  }

  public ChildCapabilities capabilities() {
    return run == null ? new ChildCapabilities() : run.capabilities();
  }

  public Adapter adapter() {
    return run == null ? Adapter.NONE : run.adapter();
  }

  /** Config wins over the editor's settings, and those over the adapter's. */
  public JsonNode settings() {
    return Json.merged(
        Json.merged(adapter().settings(), around.listener().editorSettings()), spec().settings());
  }

  @Override
  public Availability availability() {
    return switch (state) {
      case RUNNING -> Availability.READY;
      case MISSING, FAILED -> Availability.GONE;
      default -> Availability.COMING;
    };
  }

  public boolean isMissing() {
    return state == State.MISSING;
  }

  /** Why it is off for good, if it is. */
  public Optional<String> failure() {
    return Optional.ofNullable(state == State.FAILED ? lastError : null);
  }

  /** Whether it was stopped for lack of use, with nothing wrong. */
  public boolean isResting() {
    return state == State.STOPPED;
  }

  @Override
  public boolean isStalled() {
    return run != null && run.peer().silence().compareTo(STALL) > 0;
  }

  @Override
  public void whenSettled(Runnable task) {
    wake();
    if (availability() == Availability.COMING) {
      waiting.add(task);
    } else {
      task.run();
    }
  }

  @Override
  public Optional<JsonNode> offers(Capability capability, @Nullable View view) {
    return state != State.RUNNING || spec().disabledFeatures().contains(capability.feature())
        ? Optional.empty()
        : capabilities().offers(capability, view, view == null ? "" : languageId(view.language()));
  }

  @Override
  public Cancellable request(String method, RawJson params, Consumer<Response> callback) {
    ChildRun asked = run;
    if (asked == null) {
      callback.accept(Response.failure(RpcException.REQUEST_FAILED, id() + " is not running."));
      return Cancellable.NOTHING;
    }
    Duration limit = spec().requestTimeout();
    return asked
        .peer()
        .request(
            method,
            params,
            limit,
            response -> {
              callback.accept(
                  new Response(
                      asked.adapter().answered(method, response.result()), response.error()));
              if (response.error() != null
                  && asked.peer().silence().compareTo(HANG.plus(limit.dividedBy(2))) > 0) {
                asked.abort("stopped answering", Retry.YES);
              }
            });
  }

  public void send(String method, JsonNode params) {
    if (run != null) {
      run.peer().send(method, RawJson.of(params));
    }
  }

  /** The way to answer one of its requests, which stays with the run that made it. */
  public Consumer<Response> answerTo(Message request) {
    ChildRun asking = requireNonNull(run);
    return response -> {
      asking.peer().respond(request.id(), response);
      if (request.method().equals("workspace/configuration")) {
        asking.configurationAnswered();
      }
    };
  }

  /** Another server for the same root. */
  public Optional<Child> sibling(String id) {
    return around.listener().children().stream()
        .filter(other -> other.id().equals(id) && other.roots.contains(posting.root()))
        .findFirst();
  }

  /** The number under which it has a document, if it has it open. */
  public OptionalInt versionOf(String uri) {
    return documents().map(open -> open.version(uri)).orElse(OptionalInt.empty());
  }

  /** Whether it serves a file as such, and not only regions of files. */
  public boolean hasPlainFile() {
    return wanted.values().stream().anyMatch(views -> views.get(0).isFile());
  }

  /** Opens a document that is no part of any snapshot, until the result is cancelled. */
  public Cancellable lend(String uri, VirtualDocument document) {
    Optional<ChildDocuments> open = documents();
    open.ifPresent(each -> each.put(uri, document.language(), document.text()));
    return () -> open.ifPresent(each -> each.close(uri));
  }

  /** Sends its settings again. */
  public void configure() {
    if (run != null && state == State.RUNNING) {
      run.configure();
    }
  }

  public ObjectNode status() {
    OptionalLong pid = run == null ? OptionalLong.empty() : run.pid();
    return Json.object()
        .put("id", id())
        .put("state", state.name().toLowerCase(Locale.ROOT))
        .put("pid", pid.isPresent() ? (Long) pid.getAsLong() : null)
        .put("root", posting.root().toString())
        .put("restarts", restarts)
        .put("lastError", lastError);
  }

  Posting posting() {
    return posting;
  }

  boolean isUnused() {
    return wanted.isEmpty();
  }

  String languageId(String language) {
    return spec().languageIds().getOrDefault(language, language);
  }

  /** Takes on a posting that {@link Posting#sharesProcessWith} its own. */
  void adopt(Posting other) {
    boolean newSettings = !other.spec().settings().equals(spec().settings());
    posting = new Posting(other.spec(), posting.root(), posting.trusted());
    if (roots.add(other.root()) && state != State.STOPPED) {
      ObjectNode event = Json.object("added", Folders.json(List.of(other.root())));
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
      wanted.put(host, views);
      wake();
    }
    documents().ifPresent(open -> open.sync(host, views));
  }

  private void lookAgain() {
    if (state == State.MISSING) {
      start();
    }
  }

  void restart() {
    stop();
    backoff.reset();
    restarts++;
    around.listener().ended(this);
    start();
  }

  /** Ends it for good. */
  void retire() {
    stop();
    settle(State.FAILED);
    around.listener().ended(this);
  }

  private Optional<ChildDocuments> documents() {
    return run == null ? Optional.empty() : run.documents();
  }

  private void wake() {
    lastUse = System.nanoTime();
    if (state == State.STOPPED) {
      start();
    } else if (state == State.MISSING && lastUse - lastSearch > LOOK_AGAIN.toNanos()) {
      start();
    }
  }

  private void start() {
    state = State.STARTING;
    int mine = ++attempt;
    Posting toStart = posting;
    around
        .loop()
        .aside(
            id() + "-start",
            () -> {
              Starter.Outcome outcome = around.starter().start(toStart);
              return () -> begin(outcome, mine);
            });
  }

  private void begin(Starter.Outcome outcome, int ofAttempt) {
    if (outcome instanceof Starter.Started started) {
      ChildRun fresh = new ChildRun(this, around, started);
      if (ofAttempt != attempt) {
        fresh.abort("was not needed", Retry.NO);
        return;
      }
      run = fresh;
      if (wanted.values().stream().flatMap(List::stream).anyMatch(view -> !view.isFile())) {
        Catalog.builtIn()
            .limitationOf(id())
            .ifPresent(
                limit ->
                    around
                        .editor()
                        .showOnce(id() + " limit", Editor.Severity.INFO, id() + ": " + limit));
      }
      if (!started.notice().isEmpty()) {
        around.editor().showOnce(id() + " tools", Editor.Severity.WARNING, started.notice());
      }
      fresh.begin(around.handshake().params(posting, roots, started.adapter()));
    } else if (ofAttempt == attempt && outcome instanceof Starter.Missing missing) {
      lastSearch = System.nanoTime();
      String languages = String.join(", ", spec().languages());
      lastError =
          "%s, the server for %s, is not installed. %s"
              .formatted(id(), languages, missing.advice());
      if (!spec().optional()) {
        InstallOffer.make(
            posting,
            lastError,
            around,
            () -> around.listener().children().forEach(Child::lookAgain));
      }
      settle(State.MISSING);
      around.listener().ended(this);
    } else if (ofAttempt == attempt && outcome instanceof Starter.Failed failed) {
      recover(failed.reason() + ".", spec().remote() == null ? Retry.NO : Retry.YES);
    }
  }

  void ready() {
    documents().ifPresent(open -> wanted.forEach(open::sync));
    restWhenIdle();
    state = State.RUNNING;
    around.listener().started(this);
    settle(State.RUNNING);
  }

  /** A run has broken off. Its account follows once its process is gone. */
  void lost(ChildRun broken) {
    if (broken.equals(run)) {
      timer.cancel();
      run = null;
      crashedRun = broken;
      state = State.RESTARTING;
      around.listener().ended(this);
    }
  }

  void crashed(ChildRun broken, String account, Retry retry) {
    if (broken.equals(crashedRun)) {
      crashedRun = null;
      recover(account, retry);
    }
  }

  private void recover(String account, Retry retry) {
    lastError = id() + " " + account;
    // Its stderr may quote a document.
    LOG.warning(id() + " " + account.split(" It wrote: ", -1)[0]);
    Optional<Duration> delay =
        retry == Retry.YES ? backoff.afterCrash(Instant.now()) : Optional.empty();
    if (delay.isPresent()) {
      restarts++;
      state = State.RESTARTING;
      timer = around.loop().after(delay.get(), this::start);
    } else {
      String advice = "\nIt stays off until you run the command `intarsia.restart`.";
      around.editor().show(Editor.Severity.ERROR, lastError + advice);
      settle(State.FAILED);
      around.listener().ended(this);
    }
  }

  private void restWhenIdle() {
    Duration left = spec().idleTimeout().minusNanos(System.nanoTime() - lastUse);
    if (spec().idleTimeout().isZero()) {
      return;
    }
    if (left.isNegative() && state == State.RUNNING && run != null && run.peer().isQuiet()) {
      stop();
      around.listener().ended(this);
    } else {
      timer =
          around.loop().after(left.isNegative() ? spec().idleTimeout() : left, this::restWhenIdle);
    }
  }

  private void stop() {
    timer.cancel();
    attempt++;
    if (run != null) {
      run.stop();
    }
    run = null;
    crashedRun = null;
    state = State.STOPPED;
  }

  private void settle(State settled) {
    state = settled;
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(around.loop()::execute);
  }
}
