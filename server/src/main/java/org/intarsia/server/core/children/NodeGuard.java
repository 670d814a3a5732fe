package org.intarsia.server.core.children;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.files.Resources;

/**
 * Makes Node load a script ahead of a server, which keeps the server from loading a project's code.
 */
final class NodeGuard {
  static final String FILE = "node-guard.cjs";

  private static final String OPTIONS = "NODE_OPTIONS";

  private NodeGuard() {}

  static String source() {
    return Resources.text(NodeGuard.class, FILE);
  }

  /** The environment also reaches each Node process that the server starts. */
  static Launch applyTo(
      Launch launch, Path folder, List<Path> ownPackages, Map<String, String> inherited) {
    String script = folder.resolve(FILE).toString().replace("\\", "\\\\").replace("\"", "\\\"");
    String others = launch.env().getOrDefault(OPTIONS, inherited.getOrDefault(OPTIONS, ""));
    return launch
        .with(OPTIONS, (others + " --require \"" + script + "\"").strip())
        .with(
            "INTARSIA_OWN_PACKAGES",
            ownPackages.stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)));
  }
}
