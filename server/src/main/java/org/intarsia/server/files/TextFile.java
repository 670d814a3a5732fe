package org.intarsia.server.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A file's text, and how it was saved.
 *
 * @param text without a byte-order mark, and with its line endings as they are
 */
public record TextFile(String text, Charset charset, boolean hasByteOrderMark) {
  public static final int MAX_BYTES = 32 << 20;

  private static final String MARK = "\uFEFF";
  private static final int SNIFFED_BYTES = 4096;

  /** Reads UTF-8, UTF-16 or UTF-32, and takes what is none of them as Windows-1252. */
  public static TextFile read(Path file) throws UnreadableFileException {
    return read(file, MAX_BYTES);
  }

  public static TextFile read(Path file, int maxBytes) throws UnreadableFileException {
    byte[] bytes = bytesOf(file, maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw new UnreadableFileException(
          file, "It is larger than the limit of " + (maxBytes >> 20) + " MB.", null);
    }
    return decode(bytes).orElseThrow(() -> new UnreadableFileException.Binary(file));
  }

  /** For a file that is only searched for a hint, so that one which cannot be read has none. */
  public static String textOrNothing(Path file) {
    try {
      return Files.isRegularFile(file) ? read(file).text() : "";
    } catch (UnreadableFileException e) {
      return "";
    }
  }

  /** Whether it is not Unicode, so that its letters outside ASCII may have been misread. */
  public boolean isGuessed() {
    return !charset.name().startsWith("UTF-");
  }

  /**
   * The bytes of another text, saved the same way.
   *
   * @throws CharacterCodingException if the file's encoding lacks one of its characters
   */
  public byte[] encode(String newText) throws CharacterCodingException {
    ByteBuffer encoded =
        charset.newEncoder().encode(CharBuffer.wrap(hasByteOrderMark ? MARK + newText : newText));
    byte[] bytes = new byte[encoded.remaining()];
    encoded.get(bytes);
    return bytes;
  }

  private static byte[] bytesOf(Path file, int most) throws UnreadableFileException {
    if (Files.isDirectory(file)) {
      throw new UnreadableFileException(file, "It is a folder, not a file.", null);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(most);
    } catch (NoSuchFileException e) {
      throw new UnreadableFileException(file, "There is no such file.", e);
    } catch (AccessDeniedException e) {
      throw new UnreadableFileException(file, "You have no permission to read it.", e);
    } catch (IOException e) {
      throw new UnreadableFileException(file, "It cannot be read: " + e.getMessage(), e);
    }
  }

  private static Optional<TextFile> decode(byte[] bytes) {
    // UTF-32LE's mark starts with that of UTF-16LE.
    for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return decode(bytes, mark.length, charset);
      }
    }
    int[] zeros = new int[2];
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    for (int at = 0; at < sniffed; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > sniffed / 16 && most > 8 * Math.min(zeros[0], zeros[1])) {
      Charset utf16 = zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
      Optional<TextFile> unmarked = decode(bytes, 0, utf16);
      if (unmarked.isPresent()) {
        return unmarked;
      }
    }
    // Windows-1252 lacks five bytes. With Latin-1 such a file can still be written back unchanged.
    return decode(bytes, 0, UTF_8)
        .or(
            () ->
                most > 0
                    ? Optional.empty()
                    : decode(bytes, 0, Charset.forName("windows-1252"))
                        .or(() -> decode(bytes, 0, ISO_8859_1)));
  }

  private static Optional<TextFile> decode(byte[] bytes, int markLength, Charset charset) {
    try {
      ByteBuffer content = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
      return Optional.of(
          new TextFile(charset.newDecoder().decode(content).toString(), charset, markLength > 0));
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
