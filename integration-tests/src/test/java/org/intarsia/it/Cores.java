package org.intarsia.it;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lets two tests work at a time, so that real children answer promptly on two cores. JUnit has a
 * third thread, for the tests that mostly wait for a time limit.
 */
public final class Cores implements BeforeEachCallback, AfterEachCallback {
  /** The tag of a test that needs no core of its own. */
  static final String MOSTLY_WAITS = "mostly-waits";

  private final Semaphore free = new Semaphore(2, true);

  @Override
  public void beforeEach(ExtensionContext test) {
    if (!test.getTags().contains(MOSTLY_WAITS)) {
      free.acquireUninterruptibly();
    }
  }

  @Override
  public void afterEach(ExtensionContext test) {
    if (!test.getTags().contains(MOSTLY_WAITS)) {
      free.release();
    }
  }
}
