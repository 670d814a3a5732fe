package org.intarsia.child.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;
import org.intarsia.child.json.Json;

/**
 * The folder in which one recipe is installed: {@code servers/NAME/} under Intarsia's home.
 *
 * <p>Each install goes into a new {@code copy-*} folder and stays there, because a virtual
 * environment cannot be moved. A copy is in use from the moment that the receipt, {@code
 * installed.json}, names it.
 */
public final class InstallFolder {
  private static final Logger LOG = Logger.getLogger(InstallFolder.class.getName());
  private static final String COPY_PREFIX = "copy-";

  private final Path folder;
  private final StoredFile receipt;

  /**
   * A finished install.
   *
   * @param bin the folder of its programs
   */
  public record Installed(List<String> packages, Path bin) {}

  public InstallFolder(Path intarsiaHome, String recipeName) {
    folder = intarsiaHome.toAbsolutePath().resolve("servers").resolve(recipeName);
    receipt = new StoredFile(folder.resolve("installed.json"));
  }

  /** The install in use. A damaged receipt counts as none, so that installing again mends it. */
  public Optional<Installed> current() throws IOException {
    try {
      JsonNode content = receipt.read();
      return Optional.ofNullable(content.path("bin").textValue())
          .map(bin -> new Installed(Json.strings(content.path("packages")), folder.resolve(bin)));
    } catch (StoredFile.DamagedException e) {
      return Optional.empty();
    }
  }

  /** Removes every copy. The receipt goes first, so a half-deleted copy is never used. */
  public void clear() throws IOException {
    if (Files.isDirectory(folder)) {
      Closeable lock = lock(() -> {});
      try (lock) {
        receipt.delete();
        discardCopiesBut(List.of());
      }
    }
  }

  /** Takes the lock that a caller of the methods below must hold. */
  public Closeable lock(Runnable onWait) throws IOException {
    return receipt.lock(onWait);
  }

  /** An empty folder for the next install. */
  public Path newCopy() throws IOException {
    return Files.createDirectory(
        folder.resolve(COPY_PREFIX + UUID.randomUUID().toString().substring(0, 8)));
  }

  /**
   * Switches to a finished install. The one before it stays, as a server may be running from it;
   * older and unfinished ones go.
   */
  public void switchTo(Installed next) throws IOException {
    Path before = current().orElse(next).bin();
    String bin = folder.relativize(next.bin()).toString().replace(File.separatorChar, '/');
    receipt.write(Map.of("packages", next.packages(), "bin", bin));
    discardCopiesBut(List.of(next.bin(), before));
  }

  /** Deletes a copy whose install has failed. */
  public void discardUnlessCurrent(Path copy) throws IOException {
    if (current().filter(installed -> installed.bin().startsWith(copy)).isEmpty()) {
      discard(copy);
    }
  }

  private void discardCopiesBut(List<Path> binsInUse) throws IOException {
    try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, COPY_PREFIX + "*")) {
      for (Path copy : copies) {
        if (binsInUse.stream().noneMatch(bin -> bin.startsWith(copy))) {
          discard(copy);
        }
      }
    }
  }

  /** What cannot be deleted now is left for the next install. */
  private static void discard(Path copy) {
    try {
      PathUtils.deleteDirectory(copy);
    } catch (IOException | UncheckedIOException e) {
      LOG.log(Level.FINE, "Could not delete " + copy, e);
    }
  }
}
