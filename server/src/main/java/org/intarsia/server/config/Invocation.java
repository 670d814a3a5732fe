package org.intarsia.server.config;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.install.Installer;
import org.jspecify.annotations.Nullable;

/**
 * How Intarsia was started.
 *
 * @param configFile the file of {@code --config}
 * @param trust whether the project is trusted for this run
 * @param install whether missing children are fetched without asking
 * @param clientProcessId the editor's process, which the server does not outlive
 * @param env the environment variables
 */
public record Invocation(
    @Nullable Path configFile,
    boolean trust,
    boolean install,
    @Nullable Long clientProcessId,
    Map<String, String> env) {

  public Invocation {
    env = Map.copyOf(env);
  }

  /** Where installed children and the trust list are kept. */
  public Path home() {
    return folderIn("INTARSIA_HOME")
        .map(Path::toAbsolutePath)
        .orElseGet(() -> baseFolder("XDG_DATA_HOME", "LOCALAPPDATA", ".local/share"));
  }

  /** The user's own config, which need not exist. */
  public Path userConfigFile() {
    return baseFolder("XDG_CONFIG_HOME", "APPDATA", ".config").resolve("config.toml");
  }

  public Path userHome() {
    return absoluteFolderIn("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  /** A relative folder is ignored, as XDG asks: it would lie in whatever project is open. */
  public Optional<Path> absoluteFolderIn(String variable) {
    return folderIn(variable).filter(Path::isAbsolute);
  }

  public Discovery discovery() {
    return new Discovery(home(), env);
  }

  public Installer installer() {
    return new Installer(home(), env);
  }

  private Path baseFolder(String xdgName, String windowsName, String underUserHome) {
    return absoluteFolderIn(xdgName)
        .or(() -> absoluteFolderIn(windowsName))
        .orElseGet(() -> userHome().resolve(underUserHome))
        .resolve("intarsia");
  }

  private Optional<Path> folderIn(String variable) {
    return Optional.ofNullable(env.get(variable)).filter(value -> !value.isBlank()).map(Path::of);
  }

  /** Leaves out the environment, which may hold secrets. */
  @Override
  public String toString() {
    return "Invocation[configFile=%s, trust=%s, install=%s]".formatted(configFile, trust, install);
  }
}
