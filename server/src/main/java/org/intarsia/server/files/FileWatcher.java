package org.intarsia.server.files;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Watches a folder and those below it, for editors that do not. Changes that come close together
 * are reported as one list, a file once. All its state belongs to its own thread, which also calls
 * the listener.
 */
public final class FileWatcher implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(FileWatcher.class.getName());

  /** Each folder costs one of the system's watches, which the user's other programs need too. */
  private static final int MAX_FOLDERS = 8192;

  private static final Set<String> NOT_ENTERED =
      Set.of(".git", ".hg", ".svn", "node_modules", ".venv", "__pycache__");
  private static final Duration QUIET = Duration.ofMillis(50);
  private static final Duration LONGEST_WAIT = Duration.ofMillis(500);

  /** File times come from a coarser clock than ours. */
  private static final Duration CLOCK_SLACK = Duration.ofMillis(20);

  private final Path root;
  private final Consumer<List<FileChange>> listener;
  private final Instant started = Instant.now();
  private final Map<WatchKey, Path> folders = new HashMap<>();
  private final Map<Path, FileChange.Type> pending = new LinkedHashMap<>();
  private final Thread thread = new Thread(this::run, "file-watcher");

  private FileWatcher(Path root, Consumer<List<FileChange>> listener) {
    this.root = root;
    this.listener = listener;
  }

  /** Returns at once. A folder that cannot be watched is logged and left out. */
  public static FileWatcher start(Path root, Consumer<List<FileChange>> listener) {
    FileWatcher watcher = new FileWatcher(root.toAbsolutePath(), listener);
    watcher.thread.setDaemon(true);
    watcher.thread.start();
    return watcher;
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void run() {
    try (WatchService service = root.getFileSystem().newWatchService()) {
      enter(service, root, started.minus(CLOCK_SLACK));
      while (!Thread.currentThread().isInterrupted()) {
        Instant lastLook = Instant.now().minus(LONGEST_WAIT);
        WatchKey key = pending.isEmpty() ? service.take() : service.poll();
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        while (key != null) {
          collect(service, key, lastLook);
          key =
              Instant.now().isBefore(deadline)
                  ? service.poll(QUIET.toMillis(), TimeUnit.MILLISECONDS)
                  : null;
        }
        report();
      }
    } catch (IOException e) {
      LOG.warning("Changes in " + root + " will go unnoticed: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void collect(WatchService service, WatchKey key, Instant lastLook) {
    Path folder = folders.getOrDefault(key, root);
    for (WatchEvent<?> event : key.pollEvents()) {
      if (!(event.context() instanceof Path name)) {
        // The system has dropped events.
        enter(service, folder, lastLook);
        continue;
      }
      Path path = folder.resolve(name);
      boolean isFolder = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
      if (event.kind().equals(ENTRY_DELETE)) {
        note(path, FileChange.Type.DELETED);
      } else if (event.kind().equals(ENTRY_CREATE)) {
        note(path, FileChange.Type.CREATED);
        if (isFolder && !NOT_ENTERED.contains(name.toString())) {
          enter(service, path, Instant.MIN);
        }
      } else if (!isFolder) {
        note(path, FileChange.Type.CHANGED);
      }
    }
    if (!key.reset()) {
      folders.remove(key);
    }
  }

  /** Watches a tree, top folders first, and notes the files that were written before it could. */
  private void enter(WatchService service, Path top, Instant writtenSince) {
    Deque<Path> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty() && !Thread.currentThread().isInterrupted()) {
      Path folder = waiting.remove();
      if (folders.size() >= MAX_FOLDERS) {
        LOG.warning(
            "Only %s folders are watched. Changes in %s will go unnoticed."
                .formatted(MAX_FOLDERS, folder));
        return;
      }
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        folders.put(folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE), folder);
        for (Path entry : entries) {
          visit(entry, writtenSince, waiting);
        }
      } catch (IOException | DirectoryIteratorException e) {
        LOG.log(Level.FINE, "Cannot watch " + folder, e);
      }
    }
  }

  private void visit(Path entry, Instant writtenSince, Deque<Path> waiting) {
    try {
      var about = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (about.isDirectory()) {
        if (!NOT_ENTERED.contains(entry.getFileName().toString())) {
          waiting.add(entry);
        }
      } else if (about.lastModifiedTime().toInstant().isAfter(writtenSince)) {
        note(entry, FileChange.Type.CREATED);
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, entry + " is gone already", e);
    }
  }

  /** A file that is deleted and made again, as many editors save, has changed. */
  private void note(Path path, FileChange.Type type) {
    pending.merge(
        path,
        type,
        (earlier, later) -> {
          if (later == FileChange.Type.DELETED) {
            return later;
          }
          return earlier == FileChange.Type.CREATED ? earlier : FileChange.Type.CHANGED;
        });
  }

  private void report() {
    List<FileChange> changes = new ArrayList<>();
    pending.forEach((path, type) -> changes.add(new FileChange(path, type)));
    pending.clear();
    if (changes.isEmpty() || Thread.currentThread().isInterrupted()) {
      return;
    }
    try {
      listener.accept(changes);
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "Could not pass on changes in " + root, e);
    }
  }
}
