package org.intarsia.child.discovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists the folders above a path, in which a project's files are looked for. */
public final class Ancestors {
  private Ancestors() {}

  /** The path itself, then each folder above it. */
  public static Stream<Path> of(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent);
  }

  /**
   * Like {@link #of}, but stops below a folder that any user can write to, such as the one for
   * temporary files. Programs are looked for only in these folders.
   */
  public static Stream<Path> unshared(Path folder) {
    return of(folder).takeWhile(each -> each.equals(folder) || !isOpenToAll(each));
  }

  /** Whether any user of the machine can put files into a folder. */
  public static boolean isOpenToAll(Path folder) {
    try {
      return Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
