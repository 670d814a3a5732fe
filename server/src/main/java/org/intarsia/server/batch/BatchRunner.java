package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.GuessedEncoding;
import org.intarsia.server.client.Source;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.Invocation;

/**
 * Runs work on files in batches, with the children kept running between them. The batches depend
 * only on the files and never on timing, so every run sends the children the same requests.
 *
 * @param progress is called with the number of files that are done
 */
public record BatchRunner(
    Invocation invocation,
    FileSelection targets,
    RunProblems problems,
    Consumer<String> notices,
    IntConsumer progress) {
  /** Enough to hide the pause that some servers take before they look at a file. */
  private static final int FILES_AT_ONCE = 64;

  /** Each project has children of its own, and a monorepo's would not all fit in memory. */
  private static final int PROJECTS_AT_ONCE = 3;

  /** The most that a server's time limit is multiplied by. */
  private static final int MAX_TIMEOUT_FACTOR = 10;

  private static final Duration MAX_TIMEOUT = Duration.ofMinutes(20);

  /** What is done with the files of a batch. {@code fileDone} is run for each. */
  public interface Work {
    void on(List<Source> sources, EngineClient engine, Runnable fileDone);
  }

  public void run(Work work) {
    Map<Path, List<FileSelection.Target>> byProject =
        targets.all().stream()
            .collect(
                Collectors.groupingBy(
                    FileSelection.Target::project, LinkedHashMap::new, Collectors.toList()));
    AtomicInteger done = new AtomicInteger();
    progress.accept(0);
    for (List<List<FileSelection.Target>> projects :
        slices(List.copyOf(byProject.values()), PROJECTS_AT_ONCE)) {
      List<FileSelection.Target> files = projects.stream().flatMap(List::stream).toList();
      List<Path> folders = files.stream().map(FileSelection.Target::workspace).distinct().toList();
      try (EngineClient engine = new EngineClient(invocation, folders, configFor(files), notices)) {
        for (List<FileSelection.Target> batch : slices(files, FILES_AT_ONCE)) {
          List<Source> sources =
              batch.stream().flatMap(each -> targets.read(each.path()).stream()).toList();
          sources.forEach(source -> GuessedEncoding.notice(source).ifPresent(notices));
          work.on(sources, engine, () -> progress.accept(done.incrementAndGet()));
        }
        // One that died and was started again has given its answers, but is no less broken.
        engine.children().stream()
            .filter(child -> !child.isMissing() && !child.lastError().isEmpty())
            .forEach(child -> problems.failures().add(child.lastError()));
      }
    }
  }

  /**
   * The config of a batch. Plain files are served only by a server that covers their regions, as
   * Svelte's does. Time limits grow, since a request waits behind those for the other files, but a
   * server that hangs is waited for only once.
   */
  private static JsonNode configFor(List<FileSelection.Target> files) {
    Map<String, Boolean> seenWhole = new TreeMap<>();
    Map<String, Long> limits = new TreeMap<>();
    Set<Config> configs = Collections.newSetFromMap(new IdentityHashMap<>());
    files.forEach(file -> configs.add(file.config()));
    for (Config config : configs) {
      for (ServerSpec server : config.servers()) {
        for (String id : server.languages()) {
          seenWhole.merge(id, server.habits().coversRegions(), Boolean::logicalOr);
        }
        // Naming a server that some config lacks would make that config incomplete.
        if (configs.stream()
            .allMatch(
                each -> each.allServers().stream().anyMatch(it -> it.id().equals(server.id())))) {
          limits.merge(server.id(), server.requestTimeout().toMillis(), Math::max);
        }
      }
    }
    ObjectNode config = Json.object();
    seenWhole.forEach(
        (id, whole) ->
            config.withObjectProperty("languages").putObject(id).put("serve-files", whole));
    int factor = Math.min(files.size(), MAX_TIMEOUT_FACTOR);
    limits.forEach(
        (id, millis) -> {
          ObjectNode server =
              config.withObjectProperty("servers").putObject(id).put("stop-when-hung", true);
          server.put("request-timeout-ms", Math.min(millis * factor, MAX_TIMEOUT.toMillis()));
        });
    return config;
  }

  private static <T> List<List<T>> slices(List<T> all, int size) {
    return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
        .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
        .toList();
  }
}
