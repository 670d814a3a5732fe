package org.intarsia.server.commands;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.child.secrets.Secrets;
import org.intarsia.server.builtin.dot.DotException;
import org.intarsia.server.client.Cancellation;
import org.intarsia.server.commands.CommandException.Code;

/**
 * Runs each call of a command: gives it a trace id, times it, limits the rate, and turns any
 * failure into a {@link CommandException} without secrets. Any thread may use it.
 */
final class CallRunner {
  static final int MOST_IN_A_MINUTE = 1200;

  private static final Logger LOG = Logger.getLogger(CallRunner.class.getName());
  private static final Duration SLOW = Duration.ofSeconds(10);

  private final Secrets secrets;
  private final LongSupplier nanoTime;
  private final Deque<Long> lastMinute = new ArrayDeque<>();

  CallRunner(Secrets secrets, LongSupplier nanoTime) {
    this.secrets = secrets;
    this.nanoTime = nanoTime;
  }

  <T> T make(String name, Callable<T> call) {
    String trace = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    long start = nanoTime.getAsLong();
    try {
      Cancellation.current().check();
      admit(start);
      return call.call();
    } catch (Exception | LinkageError | StackOverflowError e) {
      throw toCommandException(e, name, trace).withTrace(trace, secrets);
    } finally {
      Duration taken = Duration.ofNanos(nanoTime.getAsLong() - start);
      boolean isSlow = taken.compareTo(SLOW) > 0;
      LOG.log(
          isSlow ? Level.WARNING : Level.INFO,
          "%s %s took %d ms%s"
              .formatted(trace, name, taken.toMillis(), isSlow ? ", which is slow." : "."));
    }
  }

  private synchronized void admit(long now) {
    while (!lastMinute.isEmpty() && Duration.ofNanos(now - lastMinute.getFirst()).toMinutes() > 0) {
      lastMinute.removeFirst();
    }
    if (lastMinute.size() >= MOST_IN_A_MINUTE) {
      throw new CommandException(
          Code.RATE_LIMITED,
          "There were " + MOST_IN_A_MINUTE + " calls within a minute.",
          "Wait a minute.");
    }
    lastMinute.add(now);
  }

  private static CommandException toCommandException(Throwable fault, String name, String trace) {
    if (fault instanceof CommandException known) {
      return known;
    } else if (fault instanceof CancellationException) {
      return new CommandException(
          Code.CANCELLED, "The call was cancelled.", "Make it again if you need it.");
    } else if (fault instanceof RpcException refusal) {
      return new CommandException(
          Code.SERVER_ERROR,
          refusal.getMessage(),
          "If a language server is at fault, `intarsia doctor` tells why.");
    } else if (fault instanceof DotException) {
      return new CommandException(
          Code.SERVER_ERROR,
          String.valueOf(fault.getMessage()),
          "Check the input. `intarsia dot install` fetches the engine.");
    } else if (fault instanceof IOException) {
      return new CommandException(
          Code.FILE_ERROR, String.valueOf(fault.getMessage()), "Check the file, and try again.");
    }
    LOG.log(Level.SEVERE, trace + " " + name + " has failed", fault);
    return new CommandException(
        Code.INTERNAL,
        name + " has a fault of its own.",
        "Report it, with what the log has under " + trace + ".");
  }
}
