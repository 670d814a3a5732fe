package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;

/** Finds the files that describe a project, such as {@code go.mod}. */
final class Manifests {
  private static final int DEEPEST = 3;
  private static final int MOST_FOLDERS = 2000;
  private static final Pattern ASIDE =
      Pattern.compile(
          "[._].*|node_modules|target|build|vendor|testdata|tests?|fixtures?|examples?|samples?|src");

  private Manifests() {}

  /** Those in a folder and above it, the nearest first, up to the top of its repository. */
  static List<Path> above(Path folder, String... names) {
    List<Path> found = new ArrayList<>();
    for (Path each : Ancestors.unshared(folder).toList()) {
      in(each, names).forEach(found::add);
      // A project among the sources of another is no module of it.
      if (Files.exists(each.resolve(".git")) || (each.endsWith("src") && !found.isEmpty())) {
        break;
      }
    }
    return found;
  }

  /**
   * The upper ones in the folders of a repository whose top has none. A folder that is no
   * repository has only neighbours below it.
   */
  static List<Path> below(Path top, String... names) {
    List<Path> found = new ArrayList<>();
    List<Path> folders =
        new ArrayList<>(Files.exists(top.resolve(".git")) ? List.of(top) : List.of());
    for (int i = 0; i < Math.min(folders.size(), MOST_FOLDERS); i++) {
      Path folder = folders.get(i);
      if (!found.addAll(in(folder, names).toList())
          && folder.getNameCount() - top.getNameCount() < DEEPEST) {
        entriesOf(folder)
            .filter(each -> !ASIDE.matcher(each.toFile().getName()).matches())
            .filter(each -> Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
            .forEach(folders::add);
      }
    }
    return found;
  }

  /** In the order of their names. A folder that cannot be read has none. */
  static Stream<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList().stream();
    } catch (IOException | UncheckedIOException e) {
      return Stream.empty();
    }
  }

  private static Stream<Path> in(Path folder, String... names) {
    return Stream.of(names).map(folder::resolve).filter(Files::isRegularFile);
  }
}
