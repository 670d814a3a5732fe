package org.intarsia.server.core.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.server.core.children.Adapter;

/**
 * Pins the Go that gopls runs in a project that is not trusted. gopls runs {@code go} inside the
 * project, where a version manager's shim would obey the project's files, so the shim is resolved
 * outside first.
 */
final class GoAdapter implements Adapter {
  private static final int LIMIT_SECONDS = 30;

  @Override
  public Launch confine(Launch launch, Path neutralFolder) throws IOException {
    Path go = SearchPath.of(launch.env()).find("go").orElse(null);
    if (go == null) {
      return launch;
    }
    ProcessBuilder builder = new ProcessBuilder(go.toString(), "env", "GOROOT");
    builder.directory(neutralFolder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(launch.env());
    Process process = builder.start();
    try {
      if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new IOException("`go env GOROOT` fails outside the project");
      }
      String root = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return launch.searchingFirst(Path.of(root, "bin"));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }
}
