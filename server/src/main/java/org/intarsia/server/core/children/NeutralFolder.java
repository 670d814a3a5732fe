package org.intarsia.server.core.children;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.codec.digest.DigestUtils;
import org.intarsia.child.store.AtomicWrite;

/**
 * Makes the working folder for a server in a project that is not trusted. It lies outside every
 * project and holds only files that Intarsia has put there. It is named by a hash of them and never
 * changes, so any number of sessions can share it.
 */
public final class NeutralFolder {
  private static final Logger LOG = Logger.getLogger(NeutralFolder.class.getName());

  private NeutralFolder() {}

  public static Path holding(Map<String, String> files, Path home) throws IOException {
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
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      AtomicWrite.write(path, file.getValue().getBytes(UTF_8));
    }
  }

  private static String nameFor(Map<String, String> files) {
    StringBuilder all = new StringBuilder();
    new TreeMap<>(files).forEach((name, text) -> all.append(name + text.length() + ":" + text));
    return DigestUtils.sha256Hex(all.toString()).substring(0, 32);
  }
}
