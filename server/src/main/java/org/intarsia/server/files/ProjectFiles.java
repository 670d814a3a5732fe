package org.intarsia.server.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.logging.Logger;

/** Lists a project's own files. */
public final class ProjectFiles {
  private static final Logger LOG = Logger.getLogger(ProjectFiles.class.getName());
  private static final Set<String> FOREIGN =
      Set.of("node_modules", "target", "dist", "vendor", "venv", "site-packages", "__pycache__");
  private static final Set<String> HIDDEN_BUT_OWN =
      Set.of(".github", ".gitlab", ".gitea", ".forgejo");

  private ProjectFiles() {}

  /**
   * A file itself, or the files below a folder in the order of their names. Links, hidden folders,
   * dependencies and build output are left out.
   */
  public static List<Path> in(Path fileOrFolder) throws IOException {
    return in(fileOrFolder, (path, isFolder) -> false);
  }

  /** As {@link #in(Path)}. {@code ignored} is given each path, and whether it is a folder. */
  public static List<Path> in(Path fileOrFolder, BiPredicate<Path, Boolean> ignored)
      throws IOException {
    if (!Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    List<Path> files = new ArrayList<>();
    collect(fileOrFolder, ignored, files);
    Collections.sort(files);
    return files;
  }

  private static void collect(Path folder, BiPredicate<Path, Boolean> ignored, List<Path> files) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS) && !ignored.test(entry, false)) {
          files.add(entry);
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
            && isOwn(entry.getFileName().toString())
            && !ignored.test(entry, true)) {
          collect(entry, ignored, files);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      LOG.warning(folder + " cannot be read, and is left out.");
    }
  }

  private static boolean isOwn(String folder) {
    return folder.startsWith(".") ? HIDDEN_BUT_OWN.contains(folder) : !FOREIGN.contains(folder);
  }
}
