package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.MissingToolchainException;
import org.intarsia.server.files.TextFile;

/** An installed Java, and its feature version. */
record JavaRuntime(Path home, int version) {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

  /**
   * Those of {@code JAVA_HOME} and PATH, Intarsia's own, and then those in the usual folders. None
   * is run: each says its version in a file.
   */
  static List<JavaRuntime> installed(Launch server, Invocation invocation) {
    List<Path> homes = new ArrayList<>();
    Optional.ofNullable(server.env().get("JAVA_HOME")).map(Path::of).ifPresent(homes::add);
    invocation.absoluteFolderIn("JAVA_HOME").ifPresent(homes::add);
    SearchPath.of(server.env())
        .find("java")
        .map(java -> real(java).resolve("../..").normalize())
        .ifPresent(homes::add);
    homes.add(Path.of(System.getProperty("java.home")));
    Stream.concat(
            Stream.of(
                    "/usr/lib/jvm",
                    "/Library/Java/JavaVirtualMachines",
                    ".sdkman/candidates/java",
                    ".jdks")
                .map(invocation.userHome()::resolve),
            invocation.absoluteFolderIn("ProgramFiles").stream()
                .flatMap(
                    each -> Stream.of("Java", "Eclipse Adoptium", "Microsoft").map(each::resolve)))
        .flatMap(Manifests::entriesOf)
        .forEach(each -> homes.addAll(List.of(each, each.resolve("Contents/Home"))));
    return homes.stream()
        .flatMap(
            home ->
                VERSION
                    .matcher(TextFile.textOrNothing(home.resolve("release")))
                    .results()
                    .map(found -> new JavaRuntime(home, Integer.parseInt(found.group(1)))))
        .toList();
  }

  /**
   * The first that is new enough. One with a compiler comes first: a trimmed runtime lacks modules.
   */
  static JavaRuntime atLeast(int version, List<JavaRuntime> installed)
      throws MissingToolchainException {
    return installed.stream()
        .filter(each -> each.version >= version)
        .min(Comparator.comparing(each -> !Files.exists(each.home.resolve("lib/ct.sym"))))
        .orElseThrow(
            () ->
                new MissingToolchainException(
                    "needs Java %d or later, and the newest here is %d."
                        .formatted(
                            version,
                            installed.stream().mapToInt(JavaRuntime::version).max().orElse(0)),
                    "Install a newer JDK, and set `servers.jdtls.env.JAVA_HOME` in your config if it is not found."));
  }

  static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }
}
