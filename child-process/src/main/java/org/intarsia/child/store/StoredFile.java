package org.intarsia.child.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.io.IOUtils;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.jspecify.annotations.Nullable;

/**
 * A JSON file with a format version. It is replaced in one step, so readers need no lock. Writers
 * hold {@link #lock}.
 */
public final class StoredFile {
  private static final int VERSION = 1;

  /** A file lock belongs to the whole process, so its threads take turns here first. */
  private static final Map<Path, Lock> THREAD_LOCKS = new ConcurrentHashMap<>();

  private final Path path;

  public StoredFile(Path path) {
    this.path = path.toAbsolutePath();
  }

  /** The file is not JSON with a version, so no release of Intarsia wrote it. */
  public static final class DamagedException extends IOException {
    DamagedException(Path path, @Nullable Throwable cause) {
      super(path + " is damaged. Mend or delete it.", cause);
    }
  }

  /** The content, or a missing node if there is no file. A newer format is refused. */
  public JsonNode read() throws IOException {
    if (!Files.exists(path)) {
      return MissingNode.getInstance();
    }
    JsonNode content;
    try {
      content = RawJson.wrap(Files.readAllBytes(path)).tree();
    } catch (MalformedJsonException e) {
      throw new DamagedException(path, e);
    }
    if (!content.path("version").isInt()) {
      throw new DamagedException(path, null);
    }
    if (content.path("version").asInt() > VERSION) {
      throw new IOException(path + " was written by a newer Intarsia. Update Intarsia.");
    }
    return content;
  }

  public void write(Map<String, ?> fields) throws IOException {
    ObjectNode content = Json.object().put("version", VERSION);
    new TreeMap<>(fields).forEach(content::putPOJO);
    AtomicWrite.write(path, (content.toPrettyString() + "\n").getBytes(UTF_8));
  }

  public void delete() throws IOException {
    Files.deleteIfExists(path);
  }

  /**
   * Keeps other threads and processes from writing until the result is closed. The system frees the
   * lock of a process that dies.
   *
   * @param onWait runs if someone else has the lock
   */
  public Closeable lock(Runnable onWait) throws IOException {
    Path lockFile = path.resolveSibling(path.getFileName() + ".lock");
    Path folder = Files.createDirectories(requireNonNull(path.getParent())).toRealPath();
    Lock threadLock =
        THREAD_LOCKS.computeIfAbsent(
            folder.resolve(path.getFileName()), key -> new ReentrantLock());
    if (!threadLock.tryLock()) {
      onWait.run();
      try {
        threadLock.lockInterruptibly();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + lockFile);
      }
    }
    try {
      FileChannel channel = lockedChannel(lockFile, onWait);
      return () -> IOUtils.close(channel, threadLock::unlock);
    } catch (IOException | RuntimeException e) {
      threadLock.unlock();
      throw e;
    }
  }

  private static FileChannel lockedChannel(Path file, Runnable onWait) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    try {
      if (channel.tryLock() == null) {
        onWait.run();
        channel.lock();
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }
}
