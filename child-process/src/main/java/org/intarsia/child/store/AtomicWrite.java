package org.intarsia.child.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Replaces the content of files, and changes nothing else about them. Each is first written whole
 * to a temporary file, its draft. A signal leaves no draft behind. One thread uses an instance.
 *
 * <pre>{@code
 * try (AtomicWrite write = new AtomicWrite()) {
 *   write.stage(first, bytes);
 *   write.stage(second, moreBytes);
 *   write.commit();
 * }
 * }</pre>
 */
public final class AtomicWrite implements Closeable {
  private static final Logger LOG = Logger.getLogger(AtomicWrite.class.getName());

  private final Map<Path, Path> draftsByTarget = new LinkedHashMap<>();
  private final Thread onSignal = new Thread(this::discard, "discard-drafts");
  private boolean discarded;

  public AtomicWrite() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      throw shuttingDown();
    }
  }

  /** Writes one file, which need not exist yet. */
  public static void write(Path file, byte[] content) throws IOException {
    try (AtomicWrite write = new AtomicWrite()) {
      write.stage(file, content);
      write.commit();
    }
  }

  /** Makes a draft beside the file, or beside what it links to. A file's first content counts. */
  public synchronized void stage(Path file, byte[] content) throws IOException {
    requireRunning();
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    Path draft = target.resolveSibling(".intarsia-" + UUID.randomUUID() + ".tmp");
    if (draftsByTarget.putIfAbsent(target, draft) == null) {
      if (exists) {
        // Only a copy brings access lists and security labels along; Java cannot read them.
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      fill(draft, content);
    }
  }

  /**
   * Moves each draft over its file. Where that would cost the file a hard link, its owner or an
   * attribute, it is overwritten in place. A signal waits until all are done.
   */
  public synchronized void commit() throws IOException {
    requireRunning();
    for (Map.Entry<Path, Path> each : draftsByTarget.entrySet()) {
      Path target = each.getKey();
      Path draft = each.getValue();
      if (!Files.exists(target) || attributesOf(target).equals(attributesOf(draft))) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        overwrite(target, Files.readAllBytes(draft));
      }
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      LOG.fine("The program is already ending.");
    }
  }

  private synchronized void discard() {
    discarded = true;
    for (Path draft : draftsByTarget.values()) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException e) {
        LOG.log(Level.WARNING, "Could not delete " + draft, e);
      }
    }
  }

  private void requireRunning() throws IOException {
    if (discarded) {
      throw shuttingDown();
    }
  }

  private static IOException shuttingDown() {
    return new InterruptedIOException("Nothing was written, since the program is ending.");
  }

  private static void overwrite(Path file, byte[] content) throws IOException {
    byte[] before = Files.readAllBytes(file);
    try {
      fill(file, content);
    } catch (IOException e) {
      // The old content still has its room on a disk that is full.
      fill(file, before);
      throw e;
    }
  }

  private static void fill(Path file, byte[] content) throws IOException {
    try (FileChannel out = FileChannel.open(file, CREATE, WRITE)) {
      Channels.newOutputStream(out).write(content);
      out.truncate(content.length).force(true);
    }
  }

  /** A file's attributes other than its times: owner, mode, links and extended attributes. */
  private static Map<String, Object> attributesOf(Path file) throws IOException {
    Map<String, Object> attributes = new HashMap<>();
    if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      attributes.putAll(Files.readAttributes(file, "unix:nlink,uid,gid,mode"));
    } else {
      attributes.put("owner", Files.getOwner(file));
    }
    UserDefinedFileAttributeView extended =
        Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    try {
      if (extended != null) {
        extended.list().forEach(name -> attributes.put("user:" + name, true));
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, "This file system has no extended attributes", e);
    }
    return attributes;
  }
}
