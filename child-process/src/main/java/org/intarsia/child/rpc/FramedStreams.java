package org.intarsia.child.rpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.intarsia.child.json.RawJson;
import org.jspecify.annotations.Nullable;

/** The base protocol of LSP on two streams: a {@code Content-Length} header, then the body. */
public final class FramedStreams implements Transport {
  private static final Logger LOG = Logger.getLogger(FramedStreams.class.getName());
  private static final String LENGTH = "content-length:";
  private static final int MAX_LINE = 8192;
  private static final int SMALLEST_PIPE = 4096;

  /** Also the most that is read or written at once, as Java copies all that it is asked for. */
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final OutputStream out;
  private final Consumer<String> onStrayText;
  private final int maxMessage;
  private final int bufferCapacity;

  /** Text between messages, such as a banner, goes to {@code onStrayText} line by line. */
  public FramedStreams(InputStream in, OutputStream out, Consumer<String> onStrayText) {
    this(in, out, onStrayText, MAX_MESSAGE, 0);
  }

  /** A transport on pipes, whose least capacity is known. No one else may write to {@code out}. */
  public static FramedStreams onPipes(
      InputStream in, OutputStream out, Consumer<String> onStrayText) {
    return new FramedStreams(in, out, onStrayText, MAX_MESSAGE, SMALLEST_PIPE);
  }

  FramedStreams(
      InputStream in,
      OutputStream out,
      Consumer<String> onStrayText,
      int maxMessage,
      int bufferCapacity) {
    this.in = new BufferedInputStream(in, BUFFER);
    this.out = new BufferedOutputStream(out, BUFFER);
    this.onStrayText = onStrayText;
    this.maxMessage = maxMessage;
    this.bufferCapacity = bufferCapacity;
  }

  @Override
  public Optional<Arrival> read() throws IOException {
    String length = null;
    boolean sawText = false;
    for (String line = readLine(); line != null; line = readLine()) {
      String lowerCase = line.toLowerCase(Locale.ROOT);
      // Junk with no line break of its own runs into the next header.
      int header = lowerCase.lastIndexOf(LENGTH);
      if (header >= 0) {
        length = line.substring(header + LENGTH.length()).strip();
        report(line.substring(0, header));
      } else if (line.isEmpty() && length != null) {
        return body(length);
      } else if (line.isEmpty() && sawText) {
        return Optional.of(new Unreadable("the Content-Length header is missing", ""));
      } else if (length == null && !lowerCase.startsWith("content-type:")) {
        report(line);
      }
      sawText |= !line.isEmpty();
    }
    return Optional.empty();
  }

  private void report(String text) {
    if (!text.isBlank()) {
      onStrayText.accept(new String(text.getBytes(ISO_8859_1), UTF_8));
    }
  }

  private Optional<Arrival> body(String declaredLength) throws IOException {
    long length = NumberUtils.toLong(declaredLength, -1);
    if (length < 0) {
      return Optional.of(new Unreadable("the Content-Length header is not a length", ""));
    }
    if (length > maxMessage) {
      byte[] head = new byte[Math.min(256, maxMessage)];
      readFully(head);
      IOUtils.skipFully(in, length - head.length);
      String problem = "a message of %d bytes is over the limit of %d MB";
      return Optional.of(
          new Unreadable(problem.formatted(length, maxMessage >> 20), new String(head, UTF_8)));
    }
    byte[] body = new byte[(int) length];
    return readFully(body) ? Optional.of(new Body(RawJson.wrap(body))) : Optional.empty();
  }

  private boolean readFully(byte[] into) throws IOException {
    int count = 0;
    while (count < into.length) {
      int read = in.read(into, count, Math.min(into.length - count, BUFFER));
      if (read < 0) {
        return false;
      }
      count += read;
    }
    return true;
  }

  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int each = in.read(); each >= 0; each = in.read()) {
      if (each == '\n') {
        return line.toString();
      }
      if (line.length() == MAX_LINE) {
        line.delete(0, MAX_LINE / 2);
      }
      if (each != '\r') {
        line.append((char) each);
      }
    }
    return null;
  }

  @Override
  public int bufferCapacity() {
    return bufferCapacity;
  }

  @Override
  public void write(List<ByteBuffer> pieces) throws IOException {
    out.write(("Content-Length: " + WriteQueue.sizeOf(pieces) + "\r\n\r\n").getBytes(US_ASCII));
    for (ByteBuffer piece : pieces) {
      for (int at = piece.position(); at < piece.limit(); at += BUFFER) {
        out.write(piece.array(), piece.arrayOffset() + at, Math.min(piece.limit() - at, BUFFER));
      }
    }
    out.flush();
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      LOG.log(Level.FINE, "The stream was already broken", e);
    }
  }
}
