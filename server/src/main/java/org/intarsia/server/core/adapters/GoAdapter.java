package org.intarsia.server.core.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.server.core.children.Adapter;

/**
 * gopls runs {@code go} inside the project, where a version manager's stand-in would obey the
 * project's files. So without trust it gets the Go that the stand-in leads to outside.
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
