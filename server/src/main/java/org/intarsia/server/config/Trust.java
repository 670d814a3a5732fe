package org.intarsia.server.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.child.discovery.Ancestors;

/**
 * Decides whose programs may run, from the trust list, {@code --trust} and the editor's word. Not
 * thread-safe.
 */
final class Trust {
  private final Invocation invocation;
  private final Consumer<ConfigProblem> problems;
  private boolean grantedByEditor;
  private List<Path> workspaceFolders = List.of();

  Trust(Invocation invocation, Consumer<ConfigProblem> problems) {
    this.invocation = invocation;
    this.problems = problems;
  }

  void setGrantedByEditor(boolean granted) {
    grantedByEditor = granted;
  }

  void setWorkspaceFolders(Collection<Path> folders) {
    workspaceFolders = folders.stream().map(TrustList::realPath).toList();
  }

  boolean coversSession() {
    return invocation.trust() || grantedByEditor;
  }

  boolean covers(Path folder) {
    boolean inWorkspace =
        workspaceFolders.isEmpty()
            || workspaceFolders.stream().anyMatch(TrustList.realPath(folder)::startsWith);
    return (coversSession() && inWorkspace) || isListed(folder);
  }

  /**
   * Whether a config that lies at or above a folder may run things for it. One in a shared folder
   * above the project, as in the one for temporary files, is anyone's.
   */
  boolean coversConfig(Path configFolder, Path folder) {
    return covers(folder)
        && (isListed(configFolder) || (coversSession() && isOwn(configFolder, folder)));
  }

  private boolean isOwn(Path configFolder, Path folder) {
    return configFolder.equals(folder)
        || workspaceFolders.contains(TrustList.realPath(configFolder))
        || !Ancestors.isOpenToAll(configFolder);
  }

  private boolean isListed(Path folder) {
    try {
      return new TrustList(invocation.home()).folderCovering(folder).isPresent();
    } catch (IOException e) {
      problems.accept(
          new ConfigProblem(null, 0, "The trust list cannot be read: " + e.getMessage(), true));
      return false;
    }
  }
}
