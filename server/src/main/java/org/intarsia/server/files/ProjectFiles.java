package org.intarsia.server.files;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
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
    Path top = fileOrFolder.toRealPath();
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          private Path asNamed(Path real) {
            return fileOrFolder.resolve(top.relativize(real));
          }

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes about) {
            return folder.equals(top)
                    || (isOwn(folder.getFileName().toString())
                        && !ignored.test(asNamed(folder), true))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
            if (about.isRegularFile() && !ignored.test(asNamed(file), false)) {
              files.add(asNamed(file));
            } else if (about.isSymbolicLink()) {
              boolean isFolder = Files.isDirectory(file);
              if ((isFolder ? isOwn(file.getFileName().toString()) : Files.isRegularFile(file))
                  && !ignored.test(asNamed(file), isFolder)) {
                links.accept(asNamed(file));
              }
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            LOG.warning(file + " cannot be read, and is left out.");
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(files);
    return files;
  }

  private static boolean isOwn(String folder) {
    return folder.startsWith(".") ? HIDDEN_BUT_OWN.contains(folder) : !FOREIGN.contains(folder);
  }
}
