package org.intarsia.server.batch;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** What stood in the way of a run. Any thread may add to it. */
public final class RunProblems {
  private final Set<String> failures = new ConcurrentSkipListSet<>();
  private final Set<String> skipped = new ConcurrentSkipListSet<>();
  private final Set<String> unchecked = new ConcurrentSkipListSet<>();

  /** Sentences on what could not be done. With any, the run's result is not to be relied on. */
  public Set<String> failures() {
    return failures;
  }

  /** Sentences on the files that were passed over. */
  public Set<String> skipped() {
    return skipped;
  }

  /** The languages that no server took. */
  public Set<String> unchecked() {
    return unchecked;
  }
}
