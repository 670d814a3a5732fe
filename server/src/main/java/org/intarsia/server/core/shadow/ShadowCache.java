package org.intarsia.server.core.shadow;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The folders of shadow projects. A running server has one to itself, and the next one for that
 * project finds there what it has built. Any number of sessions can share the cache.
 *
 * @param mostFolders with {@code mostBytes}, the limit for the folders that are not in use
 */
record ShadowCache(Path top, int mostFolders, long mostBytes) {
  private static final Logger LOG = Logger.getLogger(ShadowCache.class.getName());
  private static final int MOST_SESSIONS = 64;

  /** Closing a channel would free all locks of this process on its file, so each stays open. */
  private static final Map<Path, FileChannel> LOCK_FILES = new HashMap<>();

  /** A folder that no one else uses or deletes until this is closed. */
  record Lease(Path folder, Closeable lock) {
    void close() {
      IOUtils.closeQuietly(lock);
    }
  }

  static ShadowCache in(Path home) {
    return new ShadowCache(home.resolve("shadows"), 12, 4L << 30);
  }

  /** A folder for what servers can share and make again, so it may go at any time. */
  Optional<Path> shared(String name) {
    try {
      return Optional.of(used(top.resolve(name)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Path used(Path folder) throws IOException {
    return Files.setLastModifiedTime(Files.createDirectories(folder), FileTime.from(Instant.now()));
  }

  /** Takes the first free folder of a project, and makes room in the cache. */
  Lease lease(String kind, String project) throws IOException {
    String name = kind + "-" + DigestUtils.sha256Hex(project).substring(0, 16);
    try {
      Path real = Files.createDirectories(top).toRealPath();
      for (int slot = 0; slot < MOST_SESSIONS; slot++) {
        Path folder = real.resolve(name + "-" + slot);
        FileLock lock = tryLock(folder);
        if (lock != null) {
          used(folder);
          prune(real);
          return new Lease(folder, lock::release);
        }
      }
    } catch (IOException e) {
      // An image for CI may have its servers in a home that cannot be written.
      LOG.log(Level.FINE, "No shadow project can be made in " + top, e);
    }
    Path temporary = Files.createTempDirectory("intarsia-shadow").toRealPath();
    return new Lease(temporary, () -> FileUtils.deleteQuietly(temporary.toFile()));
  }

  /** Keeps the free folders that were used last, as far as the limits go. */
  private void prune(Path real) throws IOException {
    Map<File, Long> lastUse = new HashMap<>();
    for (File folder :
        Objects.requireNonNullElse(real.toFile().listFiles(File::isDirectory), new File[0])) {
      lastUse.put(folder, folder.lastModified());
    }
    int folders = 0;
    long bytes = 0;
    for (Map.Entry<File, Long> each :
        lastUse.entrySet().stream()
            .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
            .toList()) {
      File folder = each.getKey();
      try (FileLock lock = tryLock(folder.toPath())) {
        if (lock != null && folder.isDirectory()) {
          long size = FileUtils.sizeOfDirectory(folder);
          if (folders < mostFolders && bytes + size <= mostBytes) {
            folders++;
            bytes += size;
          } else {
            FileUtils.deleteQuietly(folder);
          }
        }
      } catch (UncheckedIOException e) {
        LOG.log(Level.FINE, folder + " cannot be read", e);
      }
    }
  }

  /** Each folder has a byte of one lock file, which therefore never has to be deleted. */
  private static @Nullable FileLock tryLock(Path folder) throws IOException {
    long place = ByteBuffer.wrap(DigestUtils.sha256(folder.toFile().getName())).getLong() >>> 2;
    Path file = folder.resolveSibling("lock");
    synchronized (LOCK_FILES) {
      FileChannel channel = LOCK_FILES.get(file);
      if (channel == null || !Files.exists(file)) {
        channel = FileChannel.open(file, CREATE, WRITE);
        LOCK_FILES.put(file, channel);
      }
      try {
        return channel.tryLock(place, 1, false);
      } catch (OverlappingFileLockException e) {
        return null;
      }
    }
  }
}
