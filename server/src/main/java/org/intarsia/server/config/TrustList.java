package org.intarsia.server.config;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.intarsia.child.store.StoredFile;

/** The folders that the user has trusted. Trust covers all that is below a folder. */
public record TrustList(Path intarsiaHome) {
  Path path() {
    return intarsiaHome.resolve("trust.json");
  }

  public List<Path> folders() throws IOException {
    return Json.strings(new StoredFile(path()).read().path("folders")).stream()
        .map(Path::of)
        .toList();
  }

  /** The trusted folder that holds this one. A link that leads out of it is not covered. */
  public Optional<Path> folderCovering(Path folder) throws IOException {
    Path real = realPath(folder);
    return folders().stream().filter(real::startsWith).findFirst();
  }

  /** Returns whether the list changed. */
  public boolean add(Path folder) throws IOException {
    String name = folder.toRealPath().toString();
    return change(folders -> folders.add(name));
  }

  /** Returns whether the list changed. */
  public boolean remove(Path folder) throws IOException {
    String name = realPath(folder).toString();
    return change(folders -> folders.remove(name));
  }

  private boolean change(Predicate<Set<String>> edit) throws IOException {
    StoredFile file = new StoredFile(path());
    Closeable lock = file.lock(() -> {});
    try (lock) {
      Set<String> names =
          folders().stream().map(Path::toString).collect(Collectors.toCollection(TreeSet::new));
      boolean changed = edit.test(names);
      if (changed) {
        file.write(Map.of("folders", names));
      }
      return changed;
    }
  }

  /** With links followed as far as the path exists. */
  static Path realPath(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null
          ? absolute
          : realPath(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
