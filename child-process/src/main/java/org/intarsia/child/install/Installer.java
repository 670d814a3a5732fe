package org.intarsia.child.install;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.child.secrets.Secrets;
import org.intarsia.child.store.InstallFolder;

/**
 * Installs servers under Intarsia's home. Any number of threads and processes may do so at once,
 * and an install that fails or is cut short leaves the one before it in use.
 */
public final class Installer {
  /** How Intarsia's own install of a server compares with its recipe. */
  public enum State {
    ABSENT,
    OUTDATED,
    CURRENT
  }

  private final Path home;
  private final Map<String, String> env;

  public Installer(Path intarsiaHome, Map<String, String> env) {
    this.home = intarsiaHome;
    this.env = Map.copyOf(env);
  }

  public boolean canInstall(ServerSpec server) {
    return server.recipe() instanceof Recipe.Automatic;
  }

  /**
   * Installs a server and its tools, unless their pinned versions are there. Blocks until done.
   *
   * @param progress gets a line for each step, and none if there was nothing to do
   */
  public void install(ServerSpec server, Consumer<String> progress) throws InstallException {
    if (!(server.recipe() instanceof Recipe.Automatic recipe)) {
      throw new InstallException(
          "Intarsia does not install %s. %s"
              .formatted(server.id(), new Discovery(home, env).howToGet(server)));
    }
    install(recipe, server.command().get(0), progress);
    installTools(Catalog.builtIn().toolsOf(server.id()), progress);
  }

  /**
   * Installs only what a folder lacks: the server if none is found there, else its missing tools.
   *
   * @return whether the server itself was installed
   */
  public boolean supply(ServerSpec server, Path root, boolean trusted, Consumer<String> progress)
      throws InstallException {
    Discovery discovery = new Discovery(home, env);
    if (server.remote() != null) {
      return false;
    } else if (discovery.locate(server, root, trusted).isPresent()) {
      installTools(discovery.missingTools(server, root, trusted), progress);
      return false;
    }
    install(server, progress);
    return true;
  }

  /** Installs tools of the catalog. Their server works without them, so a failure only warns. */
  private void installTools(List<String> tools, Consumer<String> progress) {
    for (String tool : tools) {
      try {
        install(Catalog.builtIn().recipeOfTool(tool), tool, progress);
      } catch (InstallException e) {
        progress.accept("Warning: going on without " + tool + ". " + e.getMessage());
      }
    }
  }

  public State stateOf(ServerSpec server) throws IOException {
    return server.recipe() instanceof Recipe.Automatic recipe
        ? stateOf(recipe, server.command().get(0))
        : State.ABSENT;
  }

  /** Removes a server's tools and its package, with any other server that came in it. */
  public void uninstall(ServerSpec server) throws IOException {
    if (server.recipe() instanceof Recipe.Automatic recipe) {
      new InstallFolder(home, recipe.name()).clear();
    }
    for (String tool : Catalog.builtIn().toolsOf(server.id())) {
      new InstallFolder(home, tool).clear();
    }
  }

  private void install(Recipe.Automatic recipe, String program, Consumer<String> progress)
      throws InstallException {
    InstallFolder folder = new InstallFolder(home, recipe.name());
    String failure = "Could not install " + program + ": ";
    try {
      if (stateOf(recipe, program) == State.CURRENT) {
        return;
      }
      Closeable lock =
          folder.lock(() -> progress.accept("Waiting for another install of " + program));
      try (lock) {
        if (stateOf(recipe, program) != State.CURRENT) {
          Secrets secrets = new Secrets(env);
          installNewCopy(folder, recipe, program, line -> progress.accept(secrets.hide(line)));
        }
      }
    } catch (FileSystemException e) {
      throw new InstallException(
          "%scannot write to %s. Set INTARSIA_HOME to a folder that you can write to."
              .formatted(failure, e.getFile()),
          e);
    } catch (InstallException | IOException e) {
      throw new InstallException(new Secrets(env).hide(failure + e.getMessage()), e);
    }
  }

  private void installNewCopy(
      InstallFolder folder, Recipe.Automatic recipe, String program, Consumer<String> progress)
      throws InstallException, IOException {
    Path copy = folder.newCopy();
    try {
      Path bin =
          recipe instanceof Recipe.Archive archive
              ? new ArchiveInstaller(archive, env, progress).install(program, copy)
              : new PackageInstaller(copy, env, progress).install(recipe);
      if (!hasProgram(bin, program)) {
        throw new InstallException("what was installed has no program of that name.");
      }
      folder.switchTo(new InstallFolder.Installed(recipe.pinned(), bin));
    } finally {
      folder.discardUnlessCurrent(copy);
    }
  }

  private State stateOf(Recipe.Automatic recipe, String program) throws IOException {
    return new InstallFolder(home, recipe.name())
        .current()
        .map(copy -> copy.packages().equals(recipe.pinned()) && hasProgram(copy.bin(), program))
        .map(isCurrent -> isCurrent ? State.CURRENT : State.OUTDATED)
        .orElse(State.ABSENT);
  }

  private boolean hasProgram(Path bin, String program) {
    return SearchPath.of(env).in(List.of(bin)).find(program).isPresent();
  }
}
