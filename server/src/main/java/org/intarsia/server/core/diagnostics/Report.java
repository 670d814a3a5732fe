package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.Range;
import org.jspecify.annotations.Nullable;

/**
 * The diagnostics that one responder has given for one document. Their places are kept as offsets
 * in that document, so they follow edits of the host before the responder answers again.
 */
final class Report {
  /** A server can use both ways at once, for findings of different kinds. */
  enum Way {
    PUSHED,
    PULLED
  }

  /**
   * A diagnostic as it came, where it is now, and the severity that its {@link Review} has given
   * it.
   */
  record Finding(JsonNode original, Span span, OptionalInt reviewed) {
    Finding weighed(OptionalInt severity) {
      return new Finding(original, span, severity);
    }
  }

  /** For a server that may stay silent when it has found nothing. */
  private static final Duration WAIT_FOR_PUSH = Duration.ofMillis(1500);

  private final FileReports file;
  private final Responder from;
  private final Map<Way, List<Finding>> findings = new EnumMap<>(Way.class);
  private View view;
  private boolean stale = true;
  private long staleSince = System.nanoTime();
  private int generation;
  private boolean unanswered;
  private @Nullable Cancellable pull;
  private @Nullable Review pushed;
  private @Nullable String failure;

  Report(FileReports file, Responder from, View view) {
    this.file = file;
    this.from = from;
    this.view = view;
  }

  Responder from() {
    return from;
  }

  View view() {
    return view;
  }

  List<Finding> findings() {
    return findings.values().stream().flatMap(List::stream).toList();
  }

  /** Whether the responder may have something new to say. */
  boolean isStale() {
    return stale;
  }

  Duration staleFor() {
    return Duration.ofNanos(System.nanoTime() - staleSince);
  }

  /** Why the last attempt to get it failed, if it did. */
  Optional<String> failure() {
    return (awaitsPush() ? from.failureSince(staleSince) : Optional.<String>empty())
        .or(() -> Optional.ofNullable(isLate() ? from.id() + " " + lateness() + "." : failure));
  }

  /** Tells a child that it has been waited for in vain. */
  void blameIfLate() {
    if (isLate()) {
      from.wasLate(staleSince, lateness());
    }
  }

  private String lateness() {
    return "did not publish its diagnostics in time. "
        + (from.spec().habits().alwaysPublishes()
            ? "If it is only slow, raise its request-timeout-ms"
            : "If it says nothing about code that is right, set always-publishes = false for it");
  }

  void moveTo(View latest) {
    String before = view.text().content();
    view = latest;
    if (!before.equals(latest.text().content())) {
      Edit edit = Edit.between(before, latest.text().content());
      findings.replaceAll((way, list) -> moved(list, edit));
      markStale();
      cancelPull();
    }
  }

  private static List<Finding> moved(List<Finding> findings, Edit edit) {
    return findings.stream()
        .filter(each -> edit.span().isEmpty() || !edit.span().contains(each.span))
        .map(
            each -> {
              int start = edit.move(each.span.start());
              int end =
                  each.span.end() <= edit.start() ? each.span.end() : edit.move(each.span.end());
              return new Finding(
                  each.original, new Span(start, Math.max(start, end)), each.reviewed);
            })
        .toList();
  }

  void markStale() {
    stale = true;
    staleSince = System.nanoTime();
    generation++;
  }

  void clear() {
    findings.clear();
    cancelPull();
    markStale();
  }

  /** Takes a push. {@code then} runs once it is reviewed. */
  void takePush(JsonNode diagnostics, Runnable then) {
    cancelPushed();
    pushed =
        file.review(
            this,
            parse(diagnostics),
            reviewed -> {
              pushed = null;
              store(Way.PUSHED, reviewed);
              then.run();
            });
    pushed.start();
  }

  private List<Finding> parse(JsonNode diagnostics) {
    return diagnostics
        .valueStream()
        .flatMap(
            each ->
                Range.parse(each.path("range"))
                    .map(
                        range ->
                            new Finding(
                                each, range.in(view.text(), from.encoding()), OptionalInt.empty()))
                    .stream())
        .toList();
  }

  private void store(Way way, List<Finding> reviewed) {
    findings.put(way, reviewed);
    failure = null;
    stale &= way == Way.PUSHED && canPull();
  }

  boolean canPull() {
    return from.canPullDiagnostics(view);
  }

  /** Asks the responder, unless that is under way. The pull lasts until its answer is reviewed. */
  void pull(Runnable then) {
    if (pull != null) {
      return;
    }
    int asked = generation;
    Runnable end =
        () -> {
          pull = null;
          stale |= generation != asked;
          then.run();
        };
    Cancellable asking = () -> {};
    pull = asking;
    boolean isExample =
        from.spec().diagnostics().evidence() != null
            && !view.isFile()
            && view.document().parts().stream()
                .anyMatch(
                    part ->
                        part.own()
                            && (ExampleNotes.isExample(part.node())
                                || part.node().region().isCheckedInFull()));
    Cancellable call =
        from.pullDiagnostics(
            view.uri(),
            isExample ? Adapter.Depth.EXAMPLE : Adapter.Depth.ALL,
            response -> {
              file.follow();
              if (pull != null) {
                take(response, end);
              }
            });
    // The answer may have come already.
    pull = asking.equals(pull) ? call : pull;
  }

  private void take(Response response, Runnable end) {
    RpcException error = response.error();
    unanswered = error != null && error.code() == RpcException.REQUEST_FAILED;
    if (error == null) {
      Review review =
          file.review(
              this,
              parse(response.result().get("items").tree()),
              reviewed -> {
                store(Way.PULLED, reviewed);
                end.run();
              });
      pull = review;
      review.start();
      return;
    }
    if (!error.asksToTryAgain() || staleFor().toSeconds() > 30) {
      failure = error.getMessage();
      stale = false;
    }
    end.run();
  }

  boolean isBeingPulled() {
    return pull != null;
  }

  /** Whether its last pull got no answer at all, as opposed to an error of the responder's. */
  boolean wentUnanswered() {
    return unanswered;
  }

  /** Stops waiting for it, for the reason that another has failed for. */
  void failLike(Report other) {
    failure = other.failure;
    stale = false;
  }

  long staleSince() {
    return staleSince;
  }

  private void cancelPushed() {
    if (pushed != null) {
      pushed.cancel();
      pushed = null;
    }
  }

  /** Drops what is being asked or reviewed. */
  void cancelPull() {
    cancelPushed();
    if (pull != null) {
      pull.cancel();
      pull = null;
    }
  }

  /** Whether an editor has waited long enough. It will hear of whatever comes later. */
  boolean isSettled() {
    boolean mayBeSilence = awaitsPush() && !from.spec().habits().alwaysPublishes();
    return (mayBeSilence && staleFor().compareTo(WAIT_FOR_PUSH) > 0) || isFinal();
  }

  /** Whether the responder has finished, or has failed. Silence never passes for a result. */
  boolean isFinal() {
    if (pushed != null) {
      return false;
    }
    if (!stale || from.availability() == Responder.Availability.GONE) {
      return true;
    }
    if (from.availability() == Responder.Availability.COMING || canPull()) {
      return false;
    }
    return !awaitsPush() || from.failureSince(staleSince).isPresent() || isLate();
  }

  /** Whether the responder runs, and has yet to push its diagnostics on this text. */
  private boolean awaitsPush() {
    return stale
        && pushed == null
        && from.mayPushDiagnostics()
        && from.availability() == Responder.Availability.READY
        && !canPull();
  }

  private boolean isLate() {
    return awaitsPush() && staleFor().compareTo(from.spec().requestTimeout()) > 0;
  }

  /** Whether anything tells when the responder has finished. */
  boolean hasKnownEnd() {
    return !from.spec().habits().mayStaySilent();
  }

  /** The findings that were waited for, without those that may or may not have come besides. */
  List<Finding> awaitedFindings() {
    return findings.getOrDefault(canPull() ? Way.PULLED : Way.PUSHED, List.of());
  }
}
