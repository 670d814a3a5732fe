package org.intarsia.server.front.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.discovery.SearchPath;

/** Checks that a server written for Node.js finds a version that is new enough. */
final class NodeRuntime {
  /** The oldest that the catalog's versions run on. */
  private static final int OLDEST = 20;

  private static final Pattern MAJOR = Pattern.compile("^v(\\d{1,4})\\.");

  private NodeRuntime() {}

  /** The fix, if the server needs Node and that is missing or too old. */
  static Optional<String> fixFor(Launch launch, Path folder)
      throws IOException, InterruptedException {
    if (!asksForNode(Path.of(launch.command().get(0)))) {
      return Optional.empty();
    }
    String advice = "Put Node.js " + OLDEST + " or later first on PATH.";
    Path node = SearchPath.of(launch.env()).find("node").orElse(null);
    if (node == null) {
      return Optional.of("There is no `node` on PATH. " + advice);
    }
    String version = versionOf(node, folder);
    Matcher major = MAJOR.matcher(version);
    boolean isTooOld = major.find() && Integer.parseInt(major.group(1)) < OLDEST;
    return isTooOld
        ? Optional.of(node + " is " + version + ", which is too old. " + advice)
        : Optional.empty();
  }

  private static boolean asksForNode(Path program) throws IOException {
    try (InputStream in = Files.newInputStream(program)) {
      String firstLine = new String(in.readNBytes(128), UTF_8).lines().findFirst().orElse("");
      return firstLine.startsWith("#!") && firstLine.contains("env") && firstLine.contains(" node");
    }
  }

  private static String versionOf(Path node, Path folder) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(node.toString(), "--version")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      boolean ended = process.waitFor(30, TimeUnit.SECONDS);
      InputStream out = process.getInputStream();
      return ended ? new String(out.readNBytes(out.available()), UTF_8).strip() : "";
    } finally {
      process.destroyForcibly();
    }
  }
}
