package org.intarsia.server.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;

/** Lists the files of a folder that git does not ignore. It needs no git, and no repository. */
public final class FileWalker {
  private final Path top;
  private final Map<Path, IgnoreRules> rules = new HashMap<>();
  private final IgnoreRules local;

  private FileWalker(Path top) {
    this.top = top;
    this.local = IgnoreRules.in(top, ".git/info/exclude");
  }

  /** The folder is absolute. It is listed even if it is ignored itself. */
  public static List<Path> of(Path folder) throws IOException {
    return of(folder, link -> {});
  }

  /** The same. Links are not followed, and {@code links} is told of each. */
  public static List<Path> of(Path folder, Consumer<Path> links) throws IOException {
    FileWalker walk = new FileWalker(repositoryOf(folder).orElse(folder));
    return ProjectFiles.in(folder, walk::isIgnored, links);
  }

  /** The top of the git repository that a path is in. */
  public static Optional<Path> repositoryOf(Path path) {
    return Ancestors.of(path).filter(each -> Files.exists(each.resolve(".git"))).findFirst();
  }

  private boolean isIgnored(Path path, boolean isFolder) {
    Stream<IgnoreRules> nearestFirst =
        Ancestors.of(path)
            .skip(1)
            .takeWhile(folder -> folder.startsWith(top))
            .map(folder -> rules.computeIfAbsent(folder, it -> IgnoreRules.in(it, ".gitignore")));
    return Stream.concat(nearestFirst, Stream.of(local))
        .flatMap(each -> each.lastMatch(path, isFolder).stream())
        .findFirst()
        .orElse(false);
  }
}
