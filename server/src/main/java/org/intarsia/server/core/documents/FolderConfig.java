package org.intarsia.server.core.documents;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.Configs;
import org.intarsia.server.files.node.NodePackages;

/**
 * All that the disk has to say about the files of one folder, read ahead so that the session's loop
 * need not ask it. Immutable.
 *
 * @param roots the project root of each server by its id. A server that lacks the npm package that
 *     it needs has none.
 */
public record FolderConfig(Path folder, Config config, Map<String, Path> roots) {
  /** Reads the disk, so it must be called outside the loop. */
  public static FolderConfig read(Path folder, Configs configs, WorkspaceFolders folders) {
    Config config = configs.forFolder(folder);
    Optional<Path> workspace = folders.containing(folder);
    List<Path> candidates =
        workspace
            .map(top -> Ancestors.of(folder).takeWhile(each -> each.startsWith(top)))
            .orElseGet(() -> Ancestors.unshared(folder))
            .toList();
    Map<Path, Boolean> exists = new HashMap<>();
    Map<String, Path> roots = new HashMap<>();
    for (ServerSpec spec : config.servers()) {
      String needed = spec.requiresPackage();
      if (needed == null || NodePackages.isUsed(folder, needed)) {
        Optional<Path> marked =
            candidates.stream().filter(each -> isRoot(each, spec, exists)).findFirst();
        roots.put(spec.id(), marked.or(() -> workspace).orElse(folder));
      }
    }
    return new FolderConfig(folder, config, Map.copyOf(roots));
  }

  /** A root has one of the server's markers, or a config of its own. Servers share most markers. */
  private static boolean isRoot(Path folder, ServerSpec spec, Map<Path, Boolean> exists) {
    return Stream.concat(spec.rootMarkers().stream(), Stream.of(Configs.PROJECT_FILE))
        .anyMatch(marker -> exists.computeIfAbsent(folder.resolve(marker), Files::exists));
  }
}
