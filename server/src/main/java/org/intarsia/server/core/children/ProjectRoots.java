package org.intarsia.server.core.children;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.server.config.Configs;
import org.intarsia.server.core.documents.WorkspaceFolders;

/** Finds the project that a file belongs to, for one server. */
final class ProjectRoots {
  private final WorkspaceFolders folders;

  ProjectRoots(WorkspaceFolders folders) {
    this.folders = folders;
  }

  /**
   * The nearest folder with one of the server's markers or with a config of its own, else the
   * workspace folder, else the file's own.
   */
  Path of(Path folder, ServerSpec spec) {
    Optional<Path> workspace = folders.around(folder);
    return workspace
        .map(top -> Ancestors.of(folder).takeWhile(each -> each.startsWith(top)))
        .orElseGet(() -> Ancestors.unshared(folder))
        .filter(
            each ->
                Stream.concat(spec.rootMarkers().stream(), Stream.of(Configs.PROJECT_FILE))
                    .anyMatch(marker -> Files.exists(each.resolve(marker))))
        .findFirst()
        .orElse(workspace.orElse(folder));
  }
}
