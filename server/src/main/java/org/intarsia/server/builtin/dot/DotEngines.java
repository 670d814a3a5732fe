package org.intarsia.server.builtin.dot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.install.InstallException;
import org.intarsia.child.json.Json;
import org.intarsia.child.store.InstallFolder;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.files.node.NodePackages;

/**
 * Finds the engine for a project: its own if it is trusted, else the one that Intarsia installed.
 * Any thread may use it.
 *
 * <pre>{@code
 * try (DotEngines engines = new DotEngines(invocation)) {
 *   engines.forFolder(folder, config.trusted()).validate("p-4 nope");
 * }
 * }</pre>
 */
public final class DotEngines implements AutoCloseable {
  private static final String PACKAGE = "@hua-labs/dot";
  private static final String INSTALL_NAME = "dot";

  private final Invocation invocation;
  private final Map<Path, DotEngine> byPackage = new ConcurrentHashMap<>();

  public DotEngines(Invocation invocation) {
    this.invocation = invocation;
  }

  /** With {@code --install}, this blocks while a missing engine is fetched. */
  public DotEngine forFolder(Path folder, boolean trusted) {
    Optional<Path> own = NodePackages.ofProject(folder, PACKAGE);
    Optional<Path> found = own.filter(any -> trusted).or(this::installed);
    if (found.isEmpty() && invocation.install()) {
      install(step -> {});
      found = installed();
    }
    String fix =
        own.isPresent()
            ? "Run `intarsia trust` to use the project's own"
            : "Install it in a trusted project";
    if (found.isEmpty()) {
      throw new DotException(
          "The dot commands and strings need %s. %s, or run `intarsia dot install`."
              .formatted(PACKAGE, fix));
    }
    return byPackage.computeIfAbsent(found.get(), each -> new DotEngine(each, invocation.env()));
  }

  /** Fetches the pinned engine into Intarsia's home, unless it is there. */
  public void install(Consumer<String> progress) {
    ObjectNode entry = Json.object("command", Json.array().add("dot-codegen"));
    entry.putObject("install").put("name", INSTALL_NAME).putArray("npm").add(PACKAGE + "@0.3.0");
    try {
      invocation.installer().install(ServerEntry.toSpec(INSTALL_NAME, entry), progress);
    } catch (InstallException e) {
      throw new DotException(String.valueOf(e.getMessage()));
    }
  }

  private Optional<Path> installed() {
    try {
      return new InstallFolder(invocation.home(), INSTALL_NAME)
          .current()
          .map(copy -> copy.bin().resolveSibling(PACKAGE));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    byPackage.values().forEach(DotEngine::stop);
  }
}
