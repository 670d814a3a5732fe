package org.intarsia.child.process;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Transport;

/** A child on this machine that speaks on its stdin and stdout. No shell is involved. */
public final class ChildProcess implements Link {
  private static final Logger LOG = Logger.getLogger(ChildProcess.class.getName());

  private final Process process;
  private final Transport transport;
  private final ErrorOutput stderr;

  private ChildProcess(String name, Process process) {
    this.process = process;
    this.stderr = new ErrorOutput(name, process.getErrorStream());
    this.transport =
        new FramedStreams(
            process.getInputStream(),
            process.getOutputStream(),
            junk -> LOG.info(name + " wrote outside the protocol: " + junk));
  }

  public static ChildProcess start(String name, Launch launch, Path folder) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(launch.command());
    if (folder.toFile().isDirectory()) {
      builder.directory(folder.toFile());
    }
    builder.environment().putAll(launch.env());
    return new ChildProcess(name, builder.start());
  }

  @Override
  public Transport transport() {
    return transport;
  }

  @Override
  public OptionalLong pid() {
    return OptionalLong.of(process.pid());
  }

  @Override
  public void end(Duration patience) {
    // Once the child is gone, nothing leads to its own children any more.
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    try {
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(family::add);
        process.toHandle().destroyForcibly();
        process.waitFor(2, TimeUnit.SECONDS);
      }
      family.forEach(ProcessHandle::destroyForcibly);
      stderr.awaitEnd(Duration.ofMillis(200));
    } catch (InterruptedException e) {
      process.toHandle().destroyForcibly();
      family.forEach(ProcessHandle::destroyForcibly);
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public String lastWords() {
    String exit = process.isAlive() ? "" : "Its exit code was " + process.exitValue() + ".";
    String tail = stderr.tail();
    return tail.isEmpty() ? exit : exit + " It wrote: " + tail;
  }
}
