package org.intarsia.child.process;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Transport;

/** A child on this machine that speaks on its stdin and stdout. No shell is involved. */
public final class ChildProcess implements Link {
  private static final Logger LOG = Logger.getLogger(ChildProcess.class.getName());
  private static final int JUNK_LINES_LOGGED = 5;

  private final Process process;
  private final ProcessTree descendants;
  private final Transport transport;
  private final StderrReader stderr;
  private int junkLines;

  private ChildProcess(String name, Process process) {
    this.process = process;
    this.descendants = new ProcessTree(process);
    this.stderr = new StderrReader(name, process.getErrorStream());
    InputStream stdout =
        new FilterInputStream(process.getInputStream()) {
          @Override
          public int read(byte[] into, int start, int length) throws IOException {
            descendants.scanSoon();
            return super.read(into, start, length);
          }
        };
    this.transport =
        FramedStreams.onPipes(stdout, process.getOutputStream(), line -> logJunk(name, line));
  }

  public static ChildProcess start(String name, Launch launch, Path folder) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(NodeIpcRelay.relayed(launch.command()));
    if (folder.toFile().isDirectory()) {
      builder.directory(folder.toFile());
    }
    builder.environment().putAll(launch.env());
    return new ChildProcess(name, builder.start());
  }

  /** The first lines are a banner. Later ones may quote a document, or flood the log. */
  private void logJunk(String name, String line) {
    junkLines = Math.min(junkLines + 1, JUNK_LINES_LOGGED + 1);
    LOG.log(
        junkLines <= JUNK_LINES_LOGGED ? Level.INFO : Level.FINEST,
        () -> name + " wrote outside the protocol: " + line);
  }

  @Override
  public Transport transport() {
    return transport;
  }

  @Override
  public OptionalLong pid() {
    return OptionalLong.of(process.pid());
  }

  // The future only runs the task, and has no result to look at.
  @SuppressWarnings("FutureReturnValueIgnored")
  @Override
  public void onExit(Runnable task) {
    process.onExit().thenRun(task);
  }

  @Override
  public void onErrorLine(Consumer<String> listener) {
    stderr.listen(listener);
  }

  @Override
  public void end(Duration patience) {
    descendants.scan();
    try {
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        descendants.scan();
        // Through its handle, since the process itself would first wait to close a blocked stream.
        process.toHandle().destroyForcibly();
        process.waitFor(2, TimeUnit.SECONDS);
      }
      descendants.kill();
      stderr.awaitEnd(Duration.ofMillis(200));
    } catch (InterruptedException e) {
      process.toHandle().destroyForcibly();
      descendants.kill();
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public String exitNote() {
    return process.isAlive() ? "" : "Its exit code was " + process.exitValue() + ".";
  }

  @Override
  public String errorOutput() {
    return stderr.tail();
  }
}
