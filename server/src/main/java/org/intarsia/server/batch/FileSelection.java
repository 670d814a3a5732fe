package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.parsers.RegionParser;
import org.intarsia.server.client.Source;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.Configs;
import org.intarsia.server.files.UnreadableFileException;

/** The files that {@code check} or {@code format} works on, after all exclusions. */
public final class FileSelection {
  /**
   * A file to work on.
   *
   * @param project the nearest folder with a root marker, which gets its own children
   */
  record Target(Path path, Config config, Path workspace, Path project) {}

  private final Path here;
  private final Function<Path, Config> configs;
  private final List<String> excluded;
  private final RunProblems problems;
  private final Map<Path, Target> byRealPath = new LinkedHashMap<>();
  private final Map<Path, Predicate<Path>> exclusions = new HashMap<>();
  private final Map<Path, Path> projects = new HashMap<>();

  /**
   * Starts with no file.
   *
   * @param configs gives the config of a folder
   * @param excluded patterns for paths below {@code here}, besides those of the config
   */
  public FileSelection(
      Path here, Function<Path, Config> configs, List<String> excluded, RunProblems problems) {
    this.here = here;
    this.configs = configs;
    this.excluded = excluded;
    this.problems = problems;
  }

  /** Adds a file, or those of a folder that hold embedded code, as far as they are wanted. */
  public void add(Path fileOrFolder, Predicate<Path> wanted) throws IOException {
    Path path = here.resolve(fileOrFolder).normalize();
    boolean isFolder = Files.isDirectory(path);
    if (!isFolder && !Files.isRegularFile(path)) {
      throw new IOException(fileOrFolder + ": There is no such file or folder.");
    }
    Path folder = isFolder ? path : requireNonNull(path.getParent());
    Path workspace =
        FileWalker.repositoryOf(folder).orElse(folder.startsWith(here) ? here : folder);
    for (Path file : isFolder ? FileWalker.of(path) : List.of(path)) {
      if (wanted.test(file)) {
        Path parent = requireNonNull(file.getParent());
        Config config = configs.apply(parent);
        if (!exclusions.computeIfAbsent(parent, it -> exclusionsIn(it, config)).test(file)
            && isWorthOpening(file, config, !isFolder)) {
          Path project = projects.computeIfAbsent(parent, it -> projectOf(it, workspace, config));
          byRealPath.putIfAbsent(file.toRealPath(), new Target(file, config, workspace, project));
        }
      }
    }
  }

  public int size() {
    return byRealPath.size();
  }

  /** In the same order however they were named, and a project's files together. */
  List<Target> all() {
    return byRealPath.values().stream()
        .sorted(Comparator.comparing(Target::project).thenComparing(Target::path))
        .toList();
  }

  /** A file that cannot be read is recorded among the problems. */
  Optional<Source> read(Path file) {
    try {
      return Optional.of(Source.read(file, here));
    } catch (UnreadableFileException e) {
      String name = Source.nameOf(file, here);
      if (e instanceof UnreadableFileException.Binary) {
        skip(name, e.reason());
      } else {
        problems.failures().add(name + ": " + e.reason());
      }
      return Optional.empty();
    }
  }

  private boolean isWorthOpening(Path file, Config config, boolean isNamed) {
    RegionParser parser = config.parser();
    String path = file.toString();
    String language = parser.languageOfFile(path).orElse(null);
    if (language == null) {
      if (isNamed) {
        skip(Source.nameOf(file, here), "Its name does not tell its language.");
      }
      return false;
    }
    return isNamed
        || (parser.isHost(language, path)
            && read(file).filter(source -> !source.regions(parser).isEmpty()).isPresent());
  }

  private void skip(String name, String reason) {
    problems.skipped().add(name + " is skipped. " + reason);
  }

  private Predicate<Path> exclusionsIn(Path folder, Config config) {
    Path base =
        Ancestors.of(folder)
            .filter(each -> Files.isRegularFile(each.resolve(Configs.PROJECT_FILE)))
            .findFirst()
            .orElse(here);
    IgnoreRules configured = new IgnoreRules(base, config.check().exclude());
    IgnoreRules given = new IgnoreRules(here, excluded);
    return file -> configured.ignores(file) || given.ignores(file);
  }

  private static Path projectOf(Path folder, Path workspace, Config config) {
    Set<String> markers = new HashSet<>(Set.of(Configs.PROJECT_FILE));
    config.servers().forEach(server -> markers.addAll(server.rootMarkers()));
    return Ancestors.of(folder)
        .takeWhile(each -> each.startsWith(workspace))
        .filter(each -> markers.stream().anyMatch(marker -> Files.exists(each.resolve(marker))))
        .findFirst()
        .orElse(workspace);
  }
}
