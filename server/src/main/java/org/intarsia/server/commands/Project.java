package org.intarsia.server.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.json.Json;
import org.intarsia.server.builtin.dot.DotEngine;
import org.intarsia.server.builtin.dot.DotEngines;
import org.intarsia.server.client.Cancellation;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Rewrite;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.CommandException.Code;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.jspecify.annotations.Nullable;

/** The folder that commands work in, and its language servers. Any thread may use it. */
public final class Project implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Project.class.getName());

  /** Whether files may be changed. */
  public enum Access {
    READ_ONLY,
    READ_WRITE
  }

  /** What is done with the servers while some files are open. */
  public interface Work<T> {
    T with(EngineClient engine);
  }

  private final Path root;
  private final Invocation invocation;
  private final Access access;
  private final Configs configs;
  private final DotEngines dotEngines;
  private final DiskChanges diskChanges;
  private @Nullable EngineClient engine;

  public Project(Path root, Invocation invocation, Access access) throws IOException {
    this.root = root.toRealPath();
    this.invocation = invocation;
    this.access = access;
    configs = new Configs(invocation);
    dotEngines = new DotEngines(invocation);
    diskChanges = new DiskChanges(this.root);
  }

  public Path root() {
    return root;
  }

  public Invocation invocation() {
    return invocation;
  }

  public boolean isReadOnly() {
    return access == Access.READ_ONLY;
  }

  public DotEngine dotEngine() {
    return dotEngines.forFolder(root, configFor(root).trusted());
  }

  /** Has the config files read again when they are next needed. */
  public void forgetConfig() {
    configs.reload();
  }

  /** The config of a folder. A wrong one fails the call. */
  public Config configFor(Path folder) {
    Config config = configs.forFolder(folder);
    configs.takeProblems().stream()
        .filter(each -> !each.isError())
        .forEach(each -> LOG.warning(each.message()));
    List<ConfigProblem> errors = configs.currentErrors();
    if (!errors.isEmpty()) {
      configs.reload();
      throw new CommandException(
          Code.INVALID_CONFIG, errors.get(0).message(), "Correct the config.");
    }
    return config;
  }

  /**
   * The real path of a file or folder. It must exist, and be inside the root once links are
   * followed.
   */
  public Path resolve(String path) throws IOException {
    Path named;
    try {
      named = root.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw CommandException.invalidInput(
          "The path is not valid here.", "Give one such as docs/a.md.");
    }
    // What is outside gets the same answer whether it exists or not.
    Path existing = Ancestors.of(named).filter(Files::exists).findFirst().orElse(root);
    Path real = existing.toRealPath();
    if (!real.startsWith(root)) {
      throw new CommandException(
          Code.OUTSIDE_ROOT,
          path + " leads out of the project.",
          "Name a file below " + root + ".");
    } else if (!existing.equals(named)) {
      throw new CommandException(
          Code.NOT_FOUND,
          path + ": There is no such file or folder.",
          "Paths start at " + root + ".");
    }
    return real;
  }

  /** A file as it is on disk now. */
  public Source read(String path) throws IOException {
    Path file = resolve(path);
    if (!Files.isRegularFile(file)) {
      throw CommandException.invalidInput(path + " is not a file.", "Name one file.");
    }
    return Source.read(file, root);
  }

  /** Writes all of the files or none. */
  public synchronized void write(List<Rewrite> rewrites) throws IOException {
    if (isReadOnly()) {
      throw new CommandException(
          Code.READ_ONLY, "The project is read-only.", "Leave out `apply`, and use the diff.");
    }
    Cancellation.current().check();
    for (Rewrite rewrite : rewrites) {
      resolve(rewrite.source().path().toString());
    }
    Rewrite.writeAll(rewrites);
  }

  /** Tells the servers what has changed on disk, then does the work. Calls take turns. */
  public synchronized <T> T ask(List<Source> open, Work<T> work) throws IOException {
    Cancellation.current().check();
    ArrayNode changes = diskChanges.take();
    if (engine == null) {
      engine = new EngineClient(invocation, List.of(root), Json.object(), LOG::info);
    } else if (!changes.isEmpty()) {
      engine.send("workspace/didChangeWatchedFiles", Json.object("changes", changes));
    }
    EngineClient running = engine;
    return running.with(open, () -> work.with(running));
  }

  @Override
  public synchronized void close() {
    dotEngines.close();
    if (engine != null) {
      engine.close();
      engine = null;
    }
  }
}
