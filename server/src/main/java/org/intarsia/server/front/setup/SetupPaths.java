package org.intarsia.server.front.setup;

import java.nio.file.Path;
import java.util.Optional;
import org.intarsia.server.config.Invocation;

/**
 * The folders of Intarsia and of the editors' settings on this machine.
 *
 * @param root the package or checkout that is running
 */
public record SetupPaths(Path root, Invocation invocation, String osName) {
  String launcher() {
    return root.resolve("bin").resolve(isWindows() ? "intarsia.cmd" : "intarsia").toString();
  }

  Path shipped(String editor) {
    return root.resolve("editors").resolve(editor);
  }

  Path home() {
    return invocation.userHome();
  }

  Path xdgConfig() {
    return variable("XDG_CONFIG_HOME").orElseGet(() -> home().resolve(".config"));
  }

  /** The folder of settings for programs that use the XDG folder on macOS too. */
  Path config() {
    return isWindows() ? variable("APPDATA").orElseGet(this::xdgConfig) : xdgConfig();
  }

  /** The folder of settings for programs that use Application Support on macOS. */
  Path nativeConfig() {
    return osName.startsWith("Mac") ? home().resolve("Library/Application Support") : config();
  }

  /** The folder of settings for programs that do not roam on Windows. */
  Path localConfig() {
    Optional<Path> named = variable("XDG_CONFIG_HOME").or(() -> variable("LOCALAPPDATA"));
    return named.filter(any -> isWindows()).orElseGet(this::xdgConfig);
  }

  boolean isWindows() {
    return osName.startsWith("Windows");
  }

  Optional<Path> variable(String name) {
    return invocation.absoluteFolderIn(name);
  }
}
