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
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.child.store.Shelf;

/**
 * Installs the catalog's servers under Intarsia's home. Any number of threads and processes may do
 * so at once, and an install that fails or is cut short leaves the one before it in use.
 */
public final class Installer {
  private final Path home;
  private final Map<String, String> env;

  public Installer(Path intarsiaHome, Map<String, String> env) {
    this.home = intarsiaHome;
    this.env = Map.copyOf(env);
  }

  public boolean canInstall(String id) {
    return Catalog.builtIn().recipeOf(id).filter(Recipe.Packages.class::isInstance).isPresent();
  }

  /**
   * Installs a server and its tools, unless their pinned versions are there. Blocks until done.
   *
   * @param progress gets a line for each step, and none if there was nothing to do
   */
  public void install(String id, Consumer<String> progress) throws InstallException {
    Catalog catalog = Catalog.builtIn();
    ServerSpec server =
        catalog
            .spec(id)
            .orElseThrow(
                () ->
                    new InstallException(
                        "The catalog has no server `%s`. It has %s."
                            .formatted(id, String.join(", ", catalog.ids()))));
    install(catalog.recipeOf(id).orElseThrow(), server.command().get(0), progress);
    installTools(catalog.toolsOf(id), progress);
  }

  /** Installs tools of the catalog. Their server works without them, so a failure only warns. */
  public void installTools(List<String> tools, Consumer<String> progress) {
    for (String tool : tools) {
      try {
        install(Catalog.builtIn().recipe(tool).orElseThrow(), tool, progress);
      } catch (InstallException e) {
        progress.accept("Warning: going on without " + tool + ". " + e.getMessage());
      }
    }
  }

  private void install(Recipe recipe, String program, Consumer<String> progress)
      throws InstallException {
    if (recipe instanceof Recipe.Manual manual) {
      throw new InstallException(
          "Intarsia does not install %s. Run `%s`.".formatted(program, manual.command()));
    }
    Recipe.Packages packages = (Recipe.Packages) recipe;
    Shelf shelf = new Shelf(home, packages.name());
    try {
      if (isInstalled(shelf, packages, program)) {
        return;
      }
      Closeable lock =
          shelf.lock(() -> progress.accept("Waiting for another install of " + packages.name()));
      try (lock) {
        if (!isInstalled(shelf, packages, program)) {
          progress.accept("Installing " + String.join(", ", packages.pinned()));
          fill(shelf, packages, program);
        }
      }
    } catch (FileSystemException e) {
      throw new InstallException(
          "Could not install %s: cannot write to %s. Set INTARSIA_HOME to a folder that you can write to."
              .formatted(packages.name(), e.getFile()),
          e);
    } catch (IOException e) {
      throw new InstallException("Could not install " + packages.name() + ": " + e.getMessage(), e);
    }
  }

  private void fill(Shelf shelf, Recipe.Packages recipe, String program)
      throws InstallException, IOException {
    Path copy = shelf.newCopy();
    Path bin;
    try {
      bin = new PackageManagers(env).install(recipe, copy);
      if (!holds(bin, program)) {
        throw new InstallException(
            "Could not install %s: its packages brought no program `%s`."
                .formatted(recipe.name(), program));
      }
    } catch (InstallException | IOException e) {
      shelf.discard(copy);
      throw e;
    }
    shelf.switchTo(new Shelf.Installed(recipe.pinned(), bin));
  }

  private boolean isInstalled(Shelf shelf, Recipe.Packages recipe, String program)
      throws IOException {
    return shelf
        .current()
        .filter(
            installed ->
                installed.packages().equals(recipe.pinned()) && holds(installed.bin(), program))
        .isPresent();
  }

  private boolean holds(Path bin, String program) {
    return SearchPath.of(env).in(List.of(bin)).find(program).isPresent();
  }
}
