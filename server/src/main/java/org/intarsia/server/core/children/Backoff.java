package org.intarsia.server.core.children;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Decides how long to wait before a crashed child is started again, and when to give up. */
final class Backoff {
  private static final int MAX_CRASHES = 5;
  private static final Duration WINDOW = Duration.ofMinutes(3);
  private static final Duration FIRST_DELAY = Duration.ofMillis(250);

  private final Deque<Instant> crashes = new ArrayDeque<>();

  Optional<Duration> afterCrash(Instant now) {
    crashes.removeIf(crash -> crash.plus(WINDOW).isBefore(now));
    crashes.add(now);
    return crashes.size() > MAX_CRASHES
        ? Optional.empty()
        : Optional.of(FIRST_DELAY.multipliedBy(1L << (crashes.size() - 1)));
  }

  void reset() {
    crashes.clear();
  }
}
