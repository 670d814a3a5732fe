package org.intarsia.child.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.intarsia.child.process.ProcessTree;

/** Runs a program such as npm to its end, and leaves none of its processes behind. */
record InstallerProcess(List<String> command, Path folder, Map<String, String> env) {
  private static final Logger LOG = Logger.getLogger(InstallerProcess.class.getName());
  private static final Duration TIME_LIMIT = Duration.ofMinutes(60);
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);
  private static final int QUOTED_LINES = 12;
  private static final int QUOTED_BYTES = 4096;

  void run(Consumer<String> progress) throws InstallException, IOException {
    LOG.fine(() -> "Running " + command);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile());
    builder.environment().clear();
    builder.environment().putAll(env);
    Process process = builder.start();
    Thread onExit = new Thread(() -> stop(process));
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
      process.getOutputStream().close();
      await(process, progress);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InstallException("it was interrupted.", e);
    } finally {
      stop(process);
      removeHook(onExit);
    }
  }

  private void await(Process process, Consumer<String> progress)
      throws InstallException, InterruptedException, IOException {
    Instant start = Instant.now();
    while (!process.waitFor(PROGRESS_INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
      Duration taken = Duration.between(start, Instant.now());
      if (taken.compareTo(TIME_LIMIT) > 0) {
        throw failure("did not finish in " + TIME_LIMIT.toMinutes() + " minutes");
      }
      String latest = lastLines().stream().reduce("working", (earlier, later) -> later);
      progress.accept("  %s, %d s: %s".formatted(name(), taken.toSeconds(), latest.strip()));
    }
    if (process.exitValue() != 0) {
      throw failure("ended with exit code " + process.exitValue());
    }
  }

  private InstallException failure(String what) throws IOException {
    String quote = lastLines().stream().map(line -> "\n  " + line).collect(Collectors.joining());
    return new InstallException(name() + " " + what + "." + quote);
  }

  private List<String> lastLines() throws IOException {
    try (InputStream in = Files.newInputStream(log())) {
      long skipped = Math.max(0, Files.size(log()) - QUOTED_BYTES);
      in.skipNBytes(skipped);
      // A cut line is dropped, since half a secret would not be recognized and hidden.
      List<String> lines =
          new String(in.readNBytes(QUOTED_BYTES), UTF_8)
              .lines()
              .skip(skipped > 0 ? 1 : 0)
              .filter(line -> !line.isBlank())
              .toList();
      return lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size());
    }
  }

  private String name() {
    return Path.of(command.get(0)).getFileName().toString();
  }

  private Path log() {
    return folder.resolve("install.log");
  }

  private static void stop(Process process) {
    if (process.isAlive()) {
      ProcessTree.kill(process);
      process.onExit().join();
    }
  }

  private static void removeHook(Thread shutdownHook) {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException e) {
      LOG.log(Level.FINE, "Already shutting down", e);
    }
  }
}
