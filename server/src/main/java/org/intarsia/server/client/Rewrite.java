package org.intarsia.server.client;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;

/** A new text for a file. */
public record Rewrite(Source source, String text) {
  private static final Logger LOG = Logger.getLogger(Rewrite.class.getName());
  private static final int CONTEXT_LINES = 3;

  public boolean changesAnything() {
    return !text.equals(source.text().content());
  }

  /** A unified diff, as {@code git apply} takes it. */
  public String diff() {
    List<String> before = lines(source.text().content());
    return UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + source.name(),
            "b/" + source.name(),
            before,
            DiffUtils.diff(before, lines(text)),
            CONTEXT_LINES)
        .stream()
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  private List<String> lines(String content) {
    String mark = source.file().hasByteOrderMark() ? "\uFEFF" : "";
    List<String> lines = new ArrayList<>(List.of((mark + content).split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }

  /**
   * Writes each file as it was saved, and through its links. No file is replaced before all are
   * ready, and none is ever seen half written.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static void writeAll(List<Rewrite> rewrites) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Rewrite rewrite : rewrites) {
        Path target = rewrite.source.path().toRealPath();
        byte[] bytes = rewrite.bytesFor(target);
        if (!drafts.containsKey(target)) {
          drafts.put(target, rewrite.draftBeside(target));
          copyOwnership(target, drafts.get(target));
          Files.write(drafts.get(target), bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private byte[] bytesFor(Path target) throws IOException {
    if (!Files.isWritable(target)) {
      throw refusal("It is read-only.", null);
    } else if (!TextFile.read(target).equals(source.file())) {
      throw refusal("It has changed meanwhile. Try again.", null);
    }
    try {
      return source.file().encode(text);
    } catch (CharacterCodingException e) {
      throw refusal(
          "The new text has a character that "
              + source.file().charset()
              + " lacks. Save it as UTF-8.",
          e);
    }
  }

  private Path draftBeside(Path target) throws IOException {
    try {
      return Files.createTempFile(requireNonNull(target.getParent()), ".intarsia-", ".tmp");
    } catch (AccessDeniedException e) {
      throw refusal("Its folder is read-only.", e);
    }
  }

  private static void copyOwnership(Path from, Path to) throws IOException {
    PosixFileAttributeView draft = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (draft != null) {
      PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
      try {
        draft.setGroup(original.group());
        draft.setOwner(original.owner());
      } catch (IOException e) {
        LOG.log(Level.FINE, "Only root can give a file away", e);
      }
      draft.setPermissions(original.permissions());
    }
  }

  private IOException refusal(String reason, @Nullable Throwable cause) {
    return new IOException(source.name() + " was not written. " + reason, cause);
  }
}
