package org.intarsia.server.client;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.intarsia.child.store.AtomicWrite;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;

/** The new text of a file, which can be shown as a diff or written to disk. */
public record Rewrite(Source source, String text) {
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
   * Writes each file as it was saved, and through its links. No file is changed before all are
   * ready.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static void writeAll(List<Rewrite> rewrites) throws IOException {
    try (AtomicWrite write = new AtomicWrite()) {
      for (Rewrite rewrite : rewrites) {
        byte[] bytes = rewrite.bytes();
        try {
          write.stage(rewrite.source.path(), bytes);
        } catch (AccessDeniedException e) {
          throw rewrite.refusal("Its folder is read-only.", e);
        }
      }
      write.commit();
    }
  }

  private byte[] bytes() throws IOException {
    TextFile saved = source.file();
    if (!TextFile.read(source.path()).equals(saved)) {
      throw refusal("It has changed meanwhile. Try again.", null);
    } else if (!Files.isWritable(source.path())) {
      throw refusal("It is read-only.", null);
    }
    byte[] bytes;
    try {
      bytes = saved.encode(text);
    } catch (CharacterCodingException e) {
      throw refusal(
          "The new text has a character that " + saved.charset() + " lacks. Save it as UTF-8.", e);
    }
    if (saved.isGuessed() && !GuessedEncoding.keepsUncertainBytes(saved.text(), text)) {
      throw refusal(
          "Its encoding is a guess, and the change reaches beyond ASCII. Save it as UTF-8.", null);
    }
    return bytes;
  }

  private IOException refusal(String reason, @Nullable Throwable cause) {
    return new IOException(source.name() + " was not written. " + reason, cause);
  }
}
