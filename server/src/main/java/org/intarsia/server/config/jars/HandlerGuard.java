package org.intarsia.server.config.jars;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ServiceConfigurationError;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.Loop;

/**
 * Makes the calls to one handler from a user's jar, and switches it off when one throws or hangs.
 * Any thread may use it.
 */
public final class HandlerGuard {
  private static final Logger LOG = Logger.getLogger(HandlerGuard.class.getName());

  private final String name;
  private final Duration limit;
  private final Consumer<String> notices;
  private final ExecutorService workers;
  private final AtomicBoolean off = new AtomicBoolean();

  HandlerGuard(String name, Duration limit, Consumer<String> notices) {
    this.name = name;
    this.limit = limit;
    this.notices = notices;
    this.workers = Executors.newCachedThreadPool(work -> Loop.daemon("jar-handler", work));
  }

  /** The call's result, or {@code otherwise} from the first fault on. */
  public <T> T call(Supplier<T> call, T otherwise) {
    if (off.get()) {
      return otherwise;
    }
    Future<T> result = workers.submit(() -> requireNonNull(call.get()));
    try {
      return result.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      // The exception's message may quote the document.
      LOG.log(Level.FINEST, "The handler's failure", e);
      switchOff("threw " + describe(e));
    } catch (TimeoutException e) {
      result.cancel(true);
      switchOff("took more than " + limit.toSeconds() + " seconds");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return otherwise;
  }

  /** A fault of loading names the class that is missing or too new, which is the way out. */
  private static String describe(ExecutionException e) {
    Throwable cause = requireNonNullElse(e.getCause(), e);
    return cause instanceof ServiceConfigurationError || cause instanceof LinkageError
        ? cause.toString()
        : cause.getClass().getName();
  }

  private void switchOff(String reason) {
    if (!off.getAndSet(true)) {
      notices.accept("The handler " + name + " " + reason + ", and is off for this session.");
    }
  }
}
