package org.intarsia.server.core.remap;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.core.editor.Request;
import org.jspecify.annotations.Nullable;

/**
 * Lets the mapping of an answer use the disk, though it runs in the session's loop. Which files it
 * needs shows only as it goes, and mostly it needs none. So it runs once without them; if it asked
 * for any, its result is dropped, they are read outside the loop, and it runs again.
 */
public final class DiskReads {
  /** Something to learn from the disk. Equal reads are made once, so each kind is a record. */
  public interface Read<T> {
    Optional<T> perform();
  }

  private record Pass(Map<Read<?>, Optional<?>> results, Set<Read<?>> wanted) {}

  private final Loop loop;
  private @Nullable Pass pass;

  public DiskReads(Loop loop) {
    this.loop = loop;
  }

  /** The result of a read, for the mapping that is running. It is empty until the read is made. */
  @SuppressWarnings("unchecked") // Each result is stored under the read that gave it.
  public <T> Optional<T> get(Read<T> read) {
    Pass now = requireNonNull(pass, "Only a mapping can read the disk");
    if (!now.results.containsKey(read)) {
      now.wanted.add(read);
    }
    return (Optional<T>) now.results.getOrDefault(read, Optional.empty());
  }

  /**
   * Runs a mapping until it has all that it reads, and then the action that it returns.
   *
   * @param attempts runs each pass, and deals with what it throws
   * @param mapping must leave all effects to its action
   */
  public void map(Executor attempts, Supplier<Runnable> mapping) {
    map(attempts, mapping, new HashMap<>());
  }

  /** The same for a request, with a mapping that gives a value. */
  public <T> void map(Request request, Supplier<T> mapping, Consumer<T> then) {
    map(
        request::attempt,
        () -> {
          T result = mapping.get();
          return () -> then.accept(result);
        });
  }

  private void map(
      Executor attempts, Supplier<Runnable> mapping, Map<Read<?>, Optional<?>> results) {
    attempts.execute(
        () -> {
          Pass now = new Pass(results, new HashSet<>());
          Runnable action = run(mapping, now);
          if (now.wanted.isEmpty()) {
            action.run();
          } else {
            loop.outside(
                () -> {
                  now.wanted.forEach(read -> results.put(read, read.perform()));
                  loop.execute(() -> map(attempts, mapping, results));
                });
          }
        });
  }

  /** A failure counts only if the pass had all that it wanted, so it is put off like an action. */
  private Runnable run(Supplier<Runnable> mapping, Pass now) {
    Pass outer = pass;
    pass = now;
    try {
      return mapping.get();
    } catch (RuntimeException e) {
      return () -> {
        throw e;
      };
    } finally {
      pass = outer;
    }
  }
}
