package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;

/** Signals and counts for processes that a test has started. */
final class Processes {
  private Processes() {}

  static void signal(String name, long pid) throws Exception {
    new ProcessBuilder("kill", "-" + name, Long.toString(pid))
        .redirectErrorStream(true)
        .start()
        .waitFor();
  }

  /** A container may have no one to collect a dead process, and Java counts such a one as alive. */
  static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  static void awaitGone(Collection<ProcessHandle> processes) throws InterruptedException {
    assertThat(processes).isNotEmpty();
    RawClient.eventually(
        "all processes are gone", () -> processes.stream().noneMatch(Processes::runs));
  }

  /** The output of a diagnostic command of the JVM. */
  static String askJvm(long pid, String command) throws Exception {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    return Product.run(new ProcessBuilder(jcmd.toString(), Long.toString(pid), command))
        .assertExit(0)
        .out();
  }
}
