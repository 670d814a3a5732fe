package org.intarsia.server.batch;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * What kept a run of {@code check} or {@code format} from being complete. Any thread may add to it.
 *
 * @param failures messages about work that failed; with any, the result cannot be relied on
 * @param skipped messages about files that were skipped
 * @param unchecked the languages that have no server
 */
public record RunProblems(Set<String> failures, Set<String> skipped, Set<String> unchecked) {
  public RunProblems() {
    this(
        new ConcurrentSkipListSet<>(),
        new ConcurrentSkipListSet<>(),
        new ConcurrentSkipListSet<>());
  }
}
