package org.intarsia.child.discovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Detects the proxy that rustup puts on PATH for each Rust tool, installed or not. */
final class RustupProxy {
  private RustupProxy() {}

  /** Whether a program is such a proxy, with no toolchain that has the real one. */
  static boolean isWithoutTool(Path program, SearchPath path, Map<String, String> env) {
    Optional<Path> rustup = path.runnable(program.resolveSibling("rustup"));
    String userHome = env.getOrDefault("HOME", System.getProperty("user.home"));
    Path toolchains = Path.of(env.getOrDefault("RUSTUP_HOME", userHome + "/.rustup"), "toolchains");
    try {
      if (rustup.isEmpty() || !Files.isSameFile(program, rustup.get())) {
        return false;
      }
      try (Stream<Path> all = Files.list(toolchains)) {
        return all.noneMatch(
            each -> Files.exists(each.resolve("bin").resolve(program.getFileName())));
      }
    } catch (IOException e) {
      return false;
    }
  }
}
