package org.intarsia.server.config.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.files.Glob;
import org.intarsia.server.files.node.NodePackages;
import org.jspecify.annotations.Nullable;

/**
 * Derives default settings for handlers from a project's own files, such as its Svelte config. Any
 * thread may use it.
 */
public final class ProjectSettings {
  /** The files whose change can change the settings. */
  public static final String FILES =
      "svelte.config.*,sveltex.config.*,package.json," + SphinxConfig.FILE;

  private static final Glob NAMES = Glob.compile("{" + FILES + "}");
  private static final Duration LIMIT = Duration.ofSeconds(20);

  /** The latest run of a Svelte config, and what holds until it has ended. */
  private record Evaluation(
      SvelteConfig config,
      CompletableFuture<ObjectNode> result,
      CompletableFuture<?> told,
      ObjectNode meanwhile) {
    ObjectNode now() {
      return result.getNow(meanwhile);
    }
  }

  private final Map<String, String> env;
  private final Duration limit;
  private final Map<Path, Evaluation> evaluations = new ConcurrentHashMap<>();
  private volatile @Nullable Runnable listener;

  public ProjectSettings(Map<String, String> env) {
    this(env, LIMIT);
  }

  ProjectSettings(Map<String, String> env, Duration limit) {
    this.env = env;
    this.limit = limit;
  }

  public static boolean dependOn(Path file) {
    return NAMES.matches(String.valueOf(file.getFileName()));
  }

  /** From now on {@link #of} waits for no project's code. The listener hears when to ask again. */
  public void whenLate(Runnable newListener) {
    listener = newListener;
  }

  /**
   * The table for a folder.
   *
   * @param mayRun whether the Svelte config in the given folder may be evaluated
   */
  public ObjectNode of(Path folder, Predicate<Path> mayRun) {
    ObjectNode handlers =
        Ancestors.of(folder)
            .flatMap(each -> SvelteConfig.in(each).stream())
            .findFirst()
            .filter(config -> mayRun.test(config.folder()))
            .map(config -> evaluated(config).deepCopy())
            .orElseGet(Json::object);
    if (NodePackages.isDeclared(folder, "@hua-labs/dot")) {
      handlers.putObject("dot").put("enabled", true);
    }
    SphinxConfig.highlightLanguageIn(folder)
        .ifPresent(
            language -> handlers.putObject("restructuredtext").put("highlight-language", language));
    return handlers;
  }

  /** Done once the listener has heard of every evaluation that bears on a folder. */
  public CompletableFuture<?> settled(Path folder) {
    return CompletableFuture.allOf(
        evaluations.values().stream()
            .filter(each -> folder.startsWith(each.config.folder()))
            .map(Evaluation::told)
            .toArray(CompletableFuture<?>[]::new));
  }

  private ObjectNode evaluated(SvelteConfig config) {
    Evaluation evaluation =
        evaluations.compute(
            config.folder(),
            (folder, last) ->
                last != null && last.config.equals(config)
                    ? last
                    : start(config, last == null ? Json.object() : last.now()));
    return listener == null ? evaluation.result.join() : evaluation.now();
  }

  private Evaluation start(SvelteConfig config, ObjectNode meanwhile) {
    CompletableFuture<ObjectNode> result = new CompletableFuture<>();
    // Attached before the work starts, so that the listener never runs inside a call of `of`.
    CompletableFuture<?> told =
        result.thenRun(() -> Optional.ofNullable(listener).ifPresent(Runnable::run));
    return new Evaluation(
        config,
        result.completeAsync(
            () -> config.evaluate(env, limit), work -> Loop.daemon("svelte-config", work).start()),
        told,
        meanwhile);
  }
}
