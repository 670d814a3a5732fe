package org.intarsia.child.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.Loop;

/** Drains a child's stderr, so that the child never blocks on it, and keeps the last lines. */
final class StderrReader {
  private static final Logger LOG = Logger.getLogger(StderrReader.class.getName());
  private static final int KEPT = 1000;

  private final StringBuilder tail = new StringBuilder();
  private final StringBuilder openLine = new StringBuilder();
  private final Thread reader;
  private Consumer<String> listener = line -> {};

  StderrReader(String name, InputStream stream) {
    reader = Loop.daemon(name + "-stderr", () -> readAll(name, stream));
    reader.start();
  }

  private void readAll(String name, InputStream stream) {
    char[] chunk = new char[8192];
    try (Reader in = new InputStreamReader(stream, UTF_8)) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        String text = new String(chunk, 0, count);
        // Children quote documents here, so this is for the trace alone.
        LOG.finest(() -> name + " stderr: " + text.stripTrailing());
        keep(text);
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, name + "'s stderr broke off", e);
    }
  }

  private synchronized void keep(String text) {
    tail.append(text).delete(0, Math.max(0, tail.length() - KEPT));
    String[] pieces = text.split("\n", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i > 0) {
        listener.accept(openLine.toString());
        openLine.setLength(0);
      }
      openLine.append(pieces[i], 0, Math.min(pieces[i].length(), KEPT - openLine.length()));
    }
  }

  /** The listener must not block. Of a long line it gets the start. */
  synchronized void listen(Consumer<String> lines) {
    listener = lines;
    tail.substring(0, tail.lastIndexOf("\n") + 1).lines().forEach(lines);
  }

  synchronized String tail() {
    return tail.toString().strip();
  }

  void awaitEnd(Duration limit) throws InterruptedException {
    reader.join(limit.toMillis());
  }
}
