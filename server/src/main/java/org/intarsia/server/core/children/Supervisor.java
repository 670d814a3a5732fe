package org.intarsia.server.core.children;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.WorkProgress;
import org.jspecify.annotations.Nullable;

/** Starts a child when it is first needed and again after a crash, and stops it when it is idle. */
final class Supervisor {
  private static final Logger LOG = Logger.getLogger(Supervisor.class.getName());
  private static final Duration LOOK_AGAIN = Duration.ofSeconds(2);

  enum State {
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

  /**
   * Why a run has ended. Both texts complete "It …". The log's has no stderr, which may quote a
   * document.
   */
  record Crash(String forUser, String forLog, Retry retry) {}

  private final Child child;
  private final ChildContext context;
  private final Editor editor;
  private final List<Runnable> waiting = new ArrayList<>();
  private final Backoff backoff = new Backoff();
  private final WorkProgress progress;
  private State state = State.STOPPED;
  private @Nullable ChildRun run;
  private @Nullable ChildRun crashedRun;
  private Cancellable timer = Cancellable.NOTHING;
  private @Nullable String lastError;
  private boolean mayTurnUp;
  private boolean isLimited;
  private int attempt;
  private int restarts;
  private long lastUse = System.nanoTime();
  private long settledAt;

  Supervisor(Child child, ChildContext context) {
    this.child = child;
    this.context = context;
    this.editor = context.editor();
    this.progress = new WorkProgress(editor);
  }

  State state() {
    return state;
  }

  Optional<ChildRun> run() {
    return Optional.ofNullable(run);
  }

  Optional<String> lastError() {
    return Optional.ofNullable(lastError);
  }

  /** Whether it is known to do less than it would in a trusted project. */
  boolean isLimited() {
    return isLimited;
  }

  int restarts() {
    return restarts;
  }

  Responder.Availability availability() {
    return switch (state) {
      case RUNNING -> Responder.Availability.READY;
      case MISSING, FAILED -> Responder.Availability.GONE;
      default -> Responder.Availability.COMING;
    };
  }

  void whenSettled(Runnable task) {
    wake();
    if (availability() == Responder.Availability.COMING) {
      waiting.add(task);
    } else {
      task.run();
    }
  }

  /** Notes that the child is in use. One that was missing or out of reach is looked for again. */
  void wake() {
    lastUse = System.nanoTime();
    if (state == State.STOPPED) {
      start();
    } else if (lastUse - settledAt > LOOK_AGAIN.toNanos()) {
      lookAgain();
    }
  }

  void lookAgain() {
    if (mayTurnUp) {
      start();
    }
  }

  void restart() {
    stop();
    backoff.reset();
    restarts++;
    context.listener().ended(child);
    start();
  }

  /** Ends it for good. */
  void retire() {
    stop();
    giveUp(State.FAILED);
  }

  void ready() {
    restWhenIdle();
    state = State.RUNNING;
    context.listener().started(child);
    settle(State.RUNNING);
  }

  /** A run has broken off. Its account follows once its process is gone. */
  void lost(ChildRun broken) {
    if (broken.equals(run)) {
      timer.cancel();
      run = null;
      crashedRun = broken;
      state = State.RESTARTING;
      context.listener().ended(child);
    }
  }

  void crashed(ChildRun broken, Crash crash) {
    if (broken.equals(crashedRun)) {
      crashedRun = null;
      recover(crash);
    }
  }

  /** Servers that lose the same share one message, in however many projects. */
  void tellLoss() {
    isLimited = true;
    Optional<String> loss = child.childSpec().precautions().map(Precautions::loss);
    loss.ifPresent(
        subject -> editor.showOnce(subject, Editor.Severity.WARNING, child.lossNotice()));
  }

  private void start() {
    lastError = state == State.MISSING ? null : lastError;
    state = State.STARTING;
    mayTurnUp = false;
    int mine = ++attempt;
    ChildSpec childSpec = child.childSpec();
    Loop loop = context.loop();
    loop.aside(
        child.id() + "-start",
        () -> {
          ChildLauncher.Outcome outcome =
              context.launcher().start(childSpec, () -> loop.execute(() -> showLoading(mine)));
          return () -> take(outcome, mine);
        });
  }

  private void showLoading(int ofAttempt) {
    if (ofAttempt == attempt) {
      progress.begin(child.id() + ": loading the project");
    }
  }

  /** Its run has loaded its project. */
  void loaded() {
    progress.end();
  }

  private void take(ChildLauncher.Outcome outcome, int ofAttempt) {
    if (ofAttempt != attempt) {
      if (outcome instanceof ChildLauncher.Started late) {
        new ChildRun(child, this, context, late).abort("was not needed", Retry.NO);
      }
    } else if (outcome instanceof ChildLauncher.Started started) {
      begin(started);
    } else if (outcome instanceof ChildLauncher.Withheld) {
      lastError = child.lossNotice();
      tellLoss();
      giveUp(State.MISSING);
    } else if (outcome instanceof ChildLauncher.Missing missing) {
      miss(missing.advice());
    } else if (outcome instanceof ChildLauncher.Unusable unusable) {
      lastError = child.id() + " " + unusable.problem();
      editor.showOnce(lastError, Editor.Severity.WARNING, lastError);
      giveUp(State.MISSING);
      mayTurnUp = true;
    } else if (outcome instanceof ChildLauncher.Failed failed) {
      String reason = failed.reason() + ".";
      recover(new Crash(reason, reason, child.spec().remote() == null ? Retry.NO : Retry.YES));
    }
  }

  private void begin(ChildLauncher.Started started) {
    String id = child.id();

    if (child.hasRegions()) {
      Catalog.builtIn()
          .limitationOf(id)
          .ifPresent(
              limit -> editor.showOnce(id + " limit", Editor.Severity.INFO, id + ": " + limit));
    }
    if (!started.notice().isEmpty()) {
      editor.showOnce(id + " tools", Editor.Severity.WARNING, started.notice());
    }
    if (started.isLimited()) {
      tellLoss();
    }
    run = new ChildRun(child, this, context, started);
    run.begin(context.handshake().params(child.childSpec(), child.roots(), started.adapter()));
  }

  private void miss(String advice) {
    String languages = String.join(", ", child.spec().languages());
    lastError =
        "%s, the server for %s, is not installed. %s".formatted(child.id(), languages, advice);
    if (!child.spec().optional()) {
      InstallOffer.make(child.childSpec(), lastError, context);
    }
    giveUp(State.MISSING);
    mayTurnUp = true;
  }

  private void recover(Crash crash) {
    lastError = child.id() + " " + crash.forUser;
    LOG.warning(child.id() + " " + crash.forLog);
    Optional<Duration> delay =
        crash.retry == Retry.YES ? backoff.afterCrash(Instant.now()) : Optional.empty();
    if (delay.isPresent()) {
      restarts++;
      state = State.RESTARTING;
      timer = context.loop().after(delay.get(), this::start);
    } else if (child.spec().remote() == null) {
      editor.show(
          Editor.Severity.ERROR,
          lastError + "\nIt stays off until you run the command `intarsia.restart`.");
      giveUp(State.FAILED);
    } else {
      String message = lastError + "\nIt is tried again whenever it is needed.";
      editor.showOnce(child.id() + " unreachable", Editor.Severity.ERROR, message);
      giveUp(State.FAILED);
      mayTurnUp = true;
    }
  }

  private void restWhenIdle() {
    Duration limit = child.spec().idleTimeout();
    if (limit.isZero()) {
      return;
    }
    Duration left = limit.minusNanos(System.nanoTime() - lastUse);
    if (left.isNegative() && state == State.RUNNING && run != null && run.peer().isQuiet()) {
      stop();
      context.listener().ended(child);
    } else {
      timer = context.loop().after(left.isNegative() ? limit : left, this::restWhenIdle);
    }
  }

  private void stop() {
    progress.end();
    timer.cancel();
    attempt++;
    run().ifPresent(ChildRun::stop);
    run = null;
    crashedRun = null;
    mayTurnUp = false;
    state = State.STOPPED;
  }

  private void giveUp(State gone) {
    progress.end();
    settle(gone);
    context.listener().ended(child);
  }

  private void settle(State settled) {
    state = settled;
    settledAt = System.nanoTime();
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(context.loop()::execute);
  }
}
