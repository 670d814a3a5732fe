package org.intarsia.server.front.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.intarsia.server.batch.AffectedPages;
import org.intarsia.server.batch.BatchRunner;
import org.intarsia.server.batch.FileSelection;
import org.intarsia.server.batch.GitChanges;
import org.intarsia.server.batch.RunProblems;
import org.intarsia.server.batch.Shard;
import org.intarsia.server.client.Source;
import org.intarsia.server.files.FileWalker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The base of {@code check} and {@code format}: it selects files and runs work on them. */
abstract class FilesCommand extends Subcommand {
  private static final String ERASE_LINE = "\r\u001b[K";

  final RunProblems problems = new RunProblems();

  private final Set<String> notices = new ConcurrentSkipListSet<>();

  @Option(names = "--changed", description = "Only files that git has as changed or new.")
  private boolean changed;

  @Option(
      names = "--since",
      paramLabel = "REV",
      description = "As --changed, with what was committed since the branch left this revision.")
  private @Nullable String since;

  @Option(names = "--shard", paramLabel = "I/N", description = "Only part I of N, from 1.")
  private @Nullable String shard;

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description = "Leaves out what this line of a .gitignore would.")
  private List<String> excluded = new ArrayList<>();

  /** Returns the number of files. */
  final int run(List<Path> paths, BatchRunner.Work work) throws IOException {
    FileSelection targets = targetsIn(paths);
    IntConsumer progress = done -> progress(done + " of " + targets.size() + " files");
    try {
      new BatchRunner(invocation(), targets, problems, notices::add, progress).run(work);
    } finally {
      progress("");
    }
    return targets.size();
  }

  /** Whether the run covers every file, and not only a shard or the changed ones. */
  final boolean coversEveryFile() {
    return !takesOnlyChanges() && shard == null;
  }

  final boolean takesOnlyChanges() {
    return changed || since != null || takesAffected();
  }

  /** Whether the changed files bring in the hosts whose code may use them. */
  boolean takesAffected() {
    return false;
  }

  /** Prints notices, skipped files and failures. Returns whether there was no failure. */
  final boolean reportProblems() {
    notices.stream()
        .filter(notice -> problems.failures().stream().noneMatch(notice::startsWith))
        .filter(notice -> !wasTold(notice))
        .forEach(this::tell);
    problems.skipped().forEach(this::tell);
    problems.failures().forEach(failure -> warn("intarsia: " + failure));
    return problems.failures().isEmpty();
  }

  static String counted(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private FileSelection targetsIn(List<Path> paths) throws IOException {
    Shard part = shard == null ? Shard.ALL : Shard.parse(shard).orElse(null);
    if (part == null) {
      throw new CommandFailure(
          "--shard takes a part and the number of parts, from 1/4 to 4/4 say.");
    }
    FileSelection targets = new FileSelection(HERE, this::configFor, excluded, problems);
    Map<Path, Predicate<Path>> changesByRepository = new HashMap<>();
    for (Path path : paths.isEmpty() ? List.of(HERE) : paths) {
      Path folder = folderOf(path);
      configFor(folder);
      Predicate<Path> wanted = file -> part.has(Source.nameOf(file, HERE));
      if (takesOnlyChanges()) {
        Path top = FileWalker.repositoryOf(folder).orElse(folder);
        if (!changesByRepository.containsKey(top)) {
          changesByRepository.put(top, changesIn(top));
        }
        Predicate<Path> changes = requireNonNull(changesByRepository.get(top));
        Path realTop = top.toRealPath();
        wanted = wanted.and(file -> changes.test(realTop.resolve(top.relativize(file))));
      }
      targets.add(path, wanted);
    }
    return targets;
  }

  private Predicate<Path> changesIn(Path top) throws IOException {
    String revision = requireNonNullElse(since, "HEAD");
    Set<Path> files = GitChanges.since(revision, top);
    return takesAffected()
        ? new AffectedPages(top.toRealPath(), revision, files, configFor(top).parser())::includes
        : files::contains;
  }

  private void progress(String line) {
    if (!options().isQuiet() && options().terminal().isInteractive()) {
      options().terminal().notices().print(ERASE_LINE + line);
    }
  }
}
