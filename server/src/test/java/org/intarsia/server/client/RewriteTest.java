package org.intarsia.server.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewriteTest {
  @TempDir Path top;

  @Test
  void keepsTheEncodingTheModeAndTheLink() throws IOException {
    Path file = Files.writeString(top.resolve("a.md"), "\uFEFFé 1\r\n", StandardCharsets.UTF_16LE);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(top.resolve("link.md"), file);
    Rewrite.writeAll(List.of(new Rewrite(Source.read(link, top), "é 2\r\n")));
    assertThat(file).usingCharset(StandardCharsets.UTF_16LE).hasContent("\uFEFFé 2\r\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-x---");
    assertThat(link).isSymbolicLink();
    assertThat(top.toFile().list()).containsExactlyInAnyOrder("a.md", "link.md");
  }

  @Test
  void writesNoFileIfOneHasChangedMeanwhile() throws IOException {
    Source first = Source.read(Files.writeString(top.resolve("a.md"), "a"), top);
    Source second = Source.read(Files.writeString(top.resolve("b.md"), "b"), top);
    Files.writeString(second.path(), "newer");
    assertThatThrownBy(
            () -> Rewrite.writeAll(List.of(new Rewrite(first, "x"), new Rewrite(second, "y"))))
        .hasMessageStartingWith("b.md was not written. It has changed");
    assertThat(first.path()).hasContent("a");
    assertThat(second.path()).hasContent("newer");
    assertThat(top.toFile().list()).hasSize(2);
  }

  @Test
  void refusesACharacterThatTheEncodingLacks() throws IOException {
    Source source = Source.read(Files.writeString(top.resolve("a.md"), "café", ISO_8859_1), top);
    assertThatThrownBy(() -> Rewrite.writeAll(List.of(new Rewrite(source, "日"))))
        .hasMessageContaining("windows-1252 lacks");
  }

  @Test
  void refusesToSplitACharacterOfAGuessedEncoding() throws IOException {
    Path file = Files.writeString(top.resolve("a.md"), "ポ", Charset.forName("Shift_JIS"));
    Source source = Source.read(file, top);
    Rewrite split = new Rewrite(source, source.text().content().replace("|", " | "));
    assertThatThrownBy(() -> Rewrite.writeAll(List.of(split))).hasMessageContaining("is a guess");
  }

  @Test
  void aDiffIsExactAboutLineEndings() throws IOException {
    Source source = Source.read(Files.writeString(top.resolve("a.md"), "a\r\nb"), top);
    assertThat(new Rewrite(source, "a\r\nc").diff())
        .isEqualTo(
            "--- a/a.md\n"
                + "+++ b/a.md\n"
                + "@@ -1,2 +1,2 @@\n"
                + " a\r\n"
                + "-b\n"
                + "\\ No newline at end of file\n"
                + "+c\n"
                + "\\ No newline at end of file\n");
  }
}
