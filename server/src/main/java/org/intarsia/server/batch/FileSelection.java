package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.intarsia.server.config.ServerFiles;
import org.intarsia.server.files.FileWalker;
import org.intarsia.server.files.IgnoreRules;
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

  /** The real paths of all files that were met, whether or not this run works on them. */
  private final Set<Path> listed = new HashSet<>();

  /** By the message that names a link, the real paths of the files with code that it leads to. */
  private final Map<String, List<Path>> behindLinks = new HashMap<>();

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
    List<Path> links = new ArrayList<>();
    Path real = path.toRealPath();
    for (Path file : isFolder ? FileWalker.of(path, links::add) : List.of(path)) {
      listed.add(real.resolve(path.relativize(file)));
      if (wanted.test(file)) {
        Path parent = requireNonNull(file.getParent());
        Config config = configs.apply(parent);
        if (!isExcluded(file, config) && isWorthOpening(file, config, !isFolder)) {
          Path project = projects.computeIfAbsent(parent, it -> projectOf(it, workspace, config));
          byRealPath.putIfAbsent(file.toRealPath(), new Target(file, config, workspace, project));
        }
      }
    }
    for (Path link : links) {
      if (wanted.test(link)) {
        noteLink(link);
      }
    }
    // A later path can bring in what an earlier one only linked to.
    behindLinks.forEach(
        (message, files) -> {
          if (listed.containsAll(files)) {
            problems.skipped().remove(message);
          } else {
            problems.skipped().add(message);
          }
        });
  }

  private void noteLink(Path link) throws IOException {
    Config config = configs.apply(requireNonNull(link.getParent()));
    List<Path> withCode = new ArrayList<>();
    for (Path file : Files.isDirectory(link) ? FileWalker.of(link) : List.of(link)) {
      Path real = file.toRealPath();
      if (!listed.contains(real)
          && !isExcluded(file, config)
          && holdsCode(file, config, this::readIfPossible)) {
        withCode.add(real);
      }
    }
    behindLinks.put(
        skipped(
            Source.nameOf(link, here),
            "It is a link to something outside the files that were given. Name it to include it."),
        withCode);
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

  private Optional<Source> readIfPossible(Path file) {
    try {
      return Optional.of(Source.read(file, here));
    } catch (UnreadableFileException e) {
      return Optional.empty();
    }
  }

  private boolean isWorthOpening(Path file, Config config, boolean isNamed) {
    if (!isNamed) {
      return holdsCode(file, config, this::read);
    }
    boolean isKnown = config.parser().languageOfFile(file.toString()).isPresent();
    if (!isKnown) {
      skip(Source.nameOf(file, here), "Its name does not tell its language.");
    }
    return isKnown;
  }

  /** Code that the parser leaves out counts, since it has to be named as skipped. */
  private static boolean holdsCode(
      Path file, Config config, Function<Path, Optional<Source>> reader) {
    RegionParser parser = config.parser();
    String path = file.toString();
    String language = parser.languageOfFile(path).orElse(null);
    if (language == null) {
      return false;
    }
    if (config.servers().stream().anyMatch(server -> ServerFiles.names(server, language, path))) {
      return true;
    }
    return parser.isHost(language, path)
        && reader
            .apply(file)
            .map(source -> source.text().content())
            .filter(
                text ->
                    !parser.parse(text, language, path).isLeaf()
                        || !parser.omissions(text, language, path).isEmpty())
            .isPresent();
  }

  private void skip(String name, String reason) {
    problems.skipped().add(skipped(name, reason));
  }

  private static String skipped(String name, String reason) {
    return name + " is skipped. " + reason;
  }

  private boolean isExcluded(Path file, Config config) {
    return exclusions
        .computeIfAbsent(requireNonNull(file.getParent()), it -> exclusionsIn(it, config))
        .test(file);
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
