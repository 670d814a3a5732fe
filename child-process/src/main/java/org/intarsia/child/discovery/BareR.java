package org.intarsia.child.discovery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.intarsia.child.catalog.ServerSpec;

/** Detects an R that lacks the package which is to be the server, and so is no server. */
final class BareR {
  private static final int LIMIT_SECONDS = 30;
  private static final int LACKS = 3;

  private BareR() {}

  static boolean isWithoutServer(Path program, ServerSpec server, Map<String, String> env) {
    if (server.command().stream().noneMatch(word -> word.startsWith("languageserver::"))) {
      return false;
    }
    String test = "if (!nzchar(system.file(package = 'languageserver'))) q(status = " + LACKS + ")";
    // R runs the profile of the folder that it starts in, so that is no project's.
    ProcessBuilder builder =
        new ProcessBuilder(program.toString(), "--no-echo", "--no-restore", "-e", test)
            .directory(program.toFile().getParentFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(env);
    builder.environment().putAll(server.env());
    try {
      Process process = builder.start();
      try {
        return process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == LACKS;
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
