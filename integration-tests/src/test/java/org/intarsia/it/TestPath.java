package org.intarsia.it;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The contributor's PATH without the catalog's servers and their tools. The product prefers a
 * server on PATH to the pinned one that the tests install, and some tests need one to be missing.
 */
final class TestPath {
  private static final Set<String> HIDDEN = programsOfTheCatalog();
  private static final Path MIRRORS = Product.CHECKOUT.resolve("integration-tests/target");

  /** A folder is mirrored anew when it changes, as CI installs editors while the tests run. */
  private static final Map<FolderState, Path> MIRRORED = new HashMap<>();

  private record FolderState(Path folder, long modified) {}

  private TestPath() {}

  /** Gives a command this PATH, unless the test has chosen one. */
  static ProcessBuilder applyTo(ProcessBuilder command) {
    command.environment().replace("PATH", System.getenv("PATH"), value());
    return command;
  }

  static String value() {
    return withoutServers(System.getenv("PATH"));
  }

  /** A folder with a server is replaced and not dropped, since it may also hold Node or Python. */
  static synchronized String withoutServers(String path) {
    return Stream.of(path.split(File.pathSeparator))
        .map(Path::of)
        .filter(Path::isAbsolute)
        .map(folder -> hasServer(folder) ? mirrorOf(folder) : folder)
        .map(Path::toString)
        .collect(joining(File.pathSeparator));
  }

  private static boolean hasServer(Path folder) {
    return HIDDEN.stream().map(folder::resolve).anyMatch(Files::exists);
  }

  private static Path mirrorOf(Path folder) {
    FolderState state = new FolderState(folder, folder.toFile().lastModified());
    return MIRRORED.computeIfAbsent(state, any -> mirror(folder));
  }

  /**
   * Each other program gets a symbolic link, which compilers and Emacs follow to their own files.
   * Python gets a script, or it would write the mirror's path into the virtual environments of
   * servers, which outlive the mirror.
   */
  private static Path mirror(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      Path mirror = Files.createTempDirectory(MIRRORS, "path");
      String quoted = "'" + folder.toString().replace("'", "'\\''") + "'";
      Path script = mirror.resolve(".forward");
      Files.writeString(script, "#!/bin/sh\nexec " + quoted + "/\"${0##*/}\" \"$@\"\n");
      script.toFile().setExecutable(true);
      for (Path file : files.filter(Files::isRegularFile).filter(Files::isExecutable).toList()) {
        String name = file.getFileName().toString();
        if (name.startsWith("python")) {
          Files.createLink(mirror.resolve(name), script);
        } else if (!HIDDEN.contains(name)) {
          Files.createSymbolicLink(mirror.resolve(name), file);
        }
      }
      return mirror;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Set<String> programsOfTheCatalog() {
    Set<String> programs = new HashSet<>();
    for (JsonNode server : CatalogFiles.byId().values()) {
      programs.add(server.required("command").required(0).asText());
      server.path("tools").fieldNames().forEachRemaining(programs::add);
    }
    return programs;
  }
}
