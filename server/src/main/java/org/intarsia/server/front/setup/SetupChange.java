package org.intarsia.server.front.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.intarsia.child.store.AtomicWrite;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.UnreadableFileException;

/**
 * A change to one of an editor's settings files.
 *
 * @param merge maps the file's text, with LF, to the new text. It is idempotent, and for an empty
 *     text gives the snippet to show. It throws {@link UnmergeableException} rather than guess.
 */
public record SetupChange(Path file, UnaryOperator<String> merge) {
  /** The new bytes, in the file's own encoding and line ending. Empty if it holds them already. */
  Optional<byte[]> plan() throws IOException {
    try {
      TextFile saved = Files.exists(file) ? TextFile.read(file) : new TextFile("", UTF_8, false);
      // A file of mixed line endings keeps each as it is.
      boolean isCrLf = saved.text().contains("\n") && !saved.text().matches("(?s).*(?<!\r)\n.*");
      String before = isCrLf ? saved.text().replace("\r\n", "\n") : saved.text();
      String after = merge.apply(before);
      if (after.equals(before)) {
        return Optional.empty();
      } else if (Files.exists(file) && !Files.isWritable(file)) {
        throw new UnmergeableException("It is read-only.");
      }
      return Optional.of(saved.encode(isCrLf ? after.replace("\n", "\r\n") : after));
    } catch (UnmergeableException e) {
      throw new UnmergeableException(file + ": " + e.getMessage());
    } catch (UnreadableFileException e) {
      throw new UnmergeableException(String.valueOf(e.getMessage()));
    } catch (CharacterCodingException e) {
      throw new UnmergeableException(
          file + ": Its encoding cannot hold Intarsia's path. Save it as UTF-8.");
    }
  }

  /** Returns what was done, as a sentence. */
  String write(byte[] content) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(requireNonNull(file.getParent()));
      AtomicWrite.write(file, content);
      return "Wrote " + file + ".";
    }
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
      backup = file.resolveSibling(file.getFileName() + ".bak" + number);
    }
    Files.copy(file, backup, StandardCopyOption.COPY_ATTRIBUTES);
    AtomicWrite.write(file, content);
    return "Changed %s. The old one is %s.".formatted(file, backup.getFileName());
  }
}
