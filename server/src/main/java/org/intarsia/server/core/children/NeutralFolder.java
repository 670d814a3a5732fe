package org.intarsia.server.core.children;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.store.AtomicWrite;

/**
 * A folder outside every project, with only the files that Intarsia has put there. It is named
 * after them and never changes, so any number of sessions can share it.
 */
final class NeutralFolder {
  private static final Logger LOG = Logger.getLogger(NeutralFolder.class.getName());

  private NeutralFolder() {}

  static Path holding(Map<String, String> files, Path home) throws IOException {
    Path folder = home.resolve("neutral").resolve(nameFor(files));
    try {
      if (!holds(folder, files)) {
        Files.createDirectories(folder);
        write(files, folder);
      }
      return folder.toRealPath();
    } catch (IOException e) {
      // An image for CI may have its servers in a home that cannot be written.
      LOG.log(Level.FINE, "No neutral folder can be made in " + home, e);
      Path temporary = Files.createTempDirectory("intarsia-neutral").toRealPath();
      temporary.toFile().deleteOnExit();
      write(files, temporary);
      files.keySet().forEach(name -> temporary.resolve(name).toFile().deleteOnExit());
      return temporary;
    }
  }

  private static boolean holds(Path folder, Map<String, String> files) {
    return Files.isDirectory(folder)
        && files.keySet().stream().map(folder::resolve).allMatch(Files::exists);
  }

  /** Another session may be reading, so no file is seen half written. */
  private static void write(Map<String, String> files, Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      AtomicWrite.write(folder.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
  }

  private static String nameFor(Map<String, String> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new TreeMap<>(files)
          .forEach(
              (name, text) -> digest.update((name + text.length() + ":" + text).getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
