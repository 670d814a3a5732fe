package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The packaged product, run as a user runs it, apart from the user's own config and children. */
final class Product {
  static final Path CHECKOUT = Path.of(System.getProperty("intarsia.checkout"));
  static final Path TESTS = CHECKOUT.resolve("integration-tests/src/test");

  static final Path HOME = Path.of(System.getProperty("intarsia.tests.home"));
  private static final Path LAUNCHER = CHECKOUT.resolve("server/target/intarsia/bin/intarsia");

  /** Each line runs beside the others, as one install alone leaves a core idle. */
  private static final List<String> INSTALLS =
      List.of(
          "install typescript pyright html css json svelte",
          "install vue astro yaml tailwind actions",
          "install bash ruff clangd",
          "dot install");

  private static final List<String> RARER_INSTALLS =
      List.of("install", "graphql", "sql", "toml", "dockerfile", "vim", "ty", "jdtls", "r", "lua");

  private static final Duration LONGEST_RUN = Duration.ofMinutes(15);

  /** Set once, by the first test that needs a real child. */
  private static List<Future<Outcome>> installations;

  private static Outcome rarerInstallation;

  private Product() {}

  /** How a command ended. */
  record Outcome(int exitCode, String out, String err) {
    Outcome assertExit(int expected) {
      assertThat(exitCode)
          .withFailMessage("exit code %d%n%s%n%s", exitCode, out, err)
          .isEqualTo(expected);
      return this;
    }
  }

  static synchronized void installChildren() throws Exception {
    if (installations == null) {
      ExecutorService threads = Executors.newCachedThreadPool();
      installations =
          INSTALLS.stream().map(line -> threads.submit(() -> run(line.split(" ")))).toList();
      threads.shutdown();
    }
    for (Future<Outcome> installation : installations) {
      installation.get().assertExit(0);
    }
  }

  /** The rest of the catalog, for the tests that are tagged {@code catalog}. */
  static void installRarerChildren() throws Exception {
    synchronized (RARER_INSTALLS) {
      if (rarerInstallation == null) {
        // This waits for an install that .ci/run has begun, or else does it.
        run(new ProcessBuilder("bash", CHECKOUT.resolve(".ci/servers").toString())).assertExit(0);
        run(new ProcessBuilder("bash", CHECKOUT.resolve(".ci/shadows").toString())).assertExit(0);
        rarerInstallation = run(RARER_INSTALLS.toArray(String[]::new));
      }
      rarerInstallation.assertExit(0);
    }
  }

  /** For the tests that are tagged {@code php}. */
  static void installPhp() throws Exception {
    run(new ProcessBuilder("bash", CHECKOUT.resolve(".ci/servers").toString(), "--php"))
        .assertExit(0);
  }

  static ProcessBuilder command(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(LAUNCHER.toString());
    builder.command().addAll(List.of(arguments));
    Map<String, String> env = builder.environment();
    env.put("INTARSIA_HOME", HOME.toString());
    env.put("XDG_CONFIG_HOME", HOME.resolve("no-config").toString());
    env.put("PATH", TESTS.resolve("bin") + File.pathSeparator + TestPath.value());
    env.remove("VIRTUAL_ENV");
    return builder;
  }

  /** The same with a home of its own, which has none of the children. */
  static ProcessBuilder commandAt(Path home, String... arguments) {
    ProcessBuilder builder = command(arguments);
    builder.environment().put("INTARSIA_HOME", home.toString());
    return builder;
  }

  static Outcome run(String... arguments) throws Exception {
    return run(command(arguments));
  }

  static Outcome run(ProcessBuilder command) throws Exception {
    Path out = Files.createTempFile("intarsia", ".out");
    Path err = Files.createTempFile("intarsia", ".err");
    TestPath.applyTo(command);
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(LONGEST_RUN.toSeconds(), TimeUnit.SECONDS);
      assertThat(ended).as("%s ends", command.command()).isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      stop(process);
      Files.delete(out);
      Files.delete(err);
    }
  }

  static void stop(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
