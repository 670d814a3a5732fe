package org.intarsia.server.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.intarsia.child.secrets.Secrets;
import org.jspecify.annotations.Nullable;

/** The log handler. It writes each record with its time and level, and hides secrets. */
final class Logs extends Handler {
  /** Held here because the log manager forgets a logger, and its level, that nobody holds. */
  private static final Logger OURS = Logger.getLogger("org.intarsia");

  private final PrintStream sink;
  private final Map<String, String> env;
  private @Nullable Secrets secrets;

  private Logs(OutputStream sink, Map<String, String> env) {
    this.sink = new PrintStream(sink, false, UTF_8);
    this.env = env;
  }

  /** Sends all logging to one place. Libraries log only warnings, as they may quote documents. */
  static void start(LogLevel level, OutputStream sink, Map<String, String> env) {
    LogManager.getLogManager().reset();
    Logger root = Logger.getLogger("");
    root.setLevel(level == LogLevel.ERROR ? Level.SEVERE : Level.WARNING);
    root.addHandler(new Logs(sink, env));
    OURS.setLevel(level.threshold());
  }

  /** Opens a file for appending that only its owner can read. */
  static OutputStream openPrivate(Path file) throws IOException {
    Files.createDirectories(requireNonNullElse(file.toAbsolutePath().getParent(), file));
    var options =
        Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
      if (!Files.exists(file)) {
        Files.newByteChannel(file, options, PosixFilePermissions.asFileAttribute(ownerOnly))
            .close();
      } else if (Files.isRegularFile(file)) {
        Files.setPosixFilePermissions(file, ownerOnly);
      }
    }
    // Unlike a channel, this stream is not closed when a thread that logs is interrupted.
    return new FileOutputStream(file.toFile(), true);
  }

  @Override
  public synchronized void publish(LogRecord record) {
    if (secrets == null) {
      secrets = new Secrets(env);
    }
    StringWriter text = new StringWriter().append(new SimpleFormatter().formatMessage(record));
    if (record.getThrown() != null) {
      record.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
    }
    String body = String.join("\n  ", secrets.hide(text.toString()).lines().toList());
    Instant time = record.getInstant().truncatedTo(ChronoUnit.MILLIS);
    sink.println(
        time + " " + LogLevel.of(record.getLevel()).label() + " " + Terminal.printable(body));
    flush();
  }

  @Override
  public void flush() {
    sink.flush();
  }

  @Override
  public void close() {
    flush();
  }
}
