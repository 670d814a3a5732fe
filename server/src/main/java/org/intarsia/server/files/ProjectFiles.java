package org.intarsia.server.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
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
    return in(fileOrFolder, ignored, link -> {});
  }

  /** The same. {@code links} is told of each path that is left out only for being a link. */
  public static List<Path> in(
      Path fileOrFolder, BiPredicate<Path, Boolean> ignored, Consumer<Path> links)
      throws IOException {
    if (!Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    List<Path> files = new ArrayList<>();
    collect(fileOrFolder, ignored, files, links);
    Collections.sort(files);
    return files;
  }

  private static void collect(
      Path folder, BiPredicate<Path, Boolean> ignored, List<Path> files, Consumer<Path> links) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        boolean isFolder = Files.isDirectory(entry);
        if ((isFolder ? isOwn(entry.getFileName().toString()) : Files.isRegularFile(entry))
            && !ignored.test(entry, isFolder)) {
          if (Files.isSymbolicLink(entry)) {
            links.accept(entry);
          } else if (isFolder) {
            collect(entry, ignored, files, links);
          } else {
            files.add(entry);
          }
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
