package org.intarsia.server.core.children;

import java.time.Duration;
import java.util.Optional;
import org.intarsia.child.catalog.ServerSpec;

/**
 * Recognizes failures that a child reports only in its stderr or log. Any thread may ask what a
 * text means; the last failure belongs to the session's loop.
 */
final class LogMonitor {
  private static final int LONGEST_QUOTE = 400;

  /** The time that the child has after a failure to publish on its other documents. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private final String id;
  private final ServerSpec.Faults faults;
  private String failure = "";
  private long failedAt;

  LogMonitor(String id, ServerSpec.Faults faults) {
    this.id = id;
    this.faults = faults;
  }

  boolean matters(String text) {
    return isRefusal(text) || isFatal(text) || isFailure(text);
  }

  boolean isRefusal(String text) {
    return text.contains(ConfinedLaunch.REFUSAL);
  }

  boolean isFatal(String text) {
    return faults.fatalOutput().stream().anyMatch(text::contains);
  }

  boolean isFailure(String text) {
    return faults.failureOutput().stream().anyMatch(text::contains);
  }

  /** Returns what to tell the user. */
  String noteFailure(String text) {
    failure = id + " gave up on a document. It wrote: " + quote(text);
    failedAt = System.nanoTime();
    return failure;
  }

  Optional<String> failureSince(long time) {
    boolean holds =
        !failure.isEmpty() && failedAt - time > 0 && System.nanoTime() - failedAt > GRACE.toNanos();
    return holds ? Optional.of(failure) : Optional.empty();
  }

  static String quote(String text) {
    String whole = text.strip();
    return whole.length() > LONGEST_QUOTE ? whole.substring(0, LONGEST_QUOTE) + "…" : whole;
  }
}
