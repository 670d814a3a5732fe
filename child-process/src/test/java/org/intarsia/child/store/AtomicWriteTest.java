package org.intarsia.child.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicWriteTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("a.md"), "old and longer");
  }

  @Test
  void aReaderOfAnOrdinaryFileNeverSeesItChange() throws IOException {
    try (var reader = Files.newInputStream(file)) {
      AtomicWrite.write(file, NEW);
      assertThat(reader).hasContent("old and longer");
    }
    assertThat(file).hasBinaryContent(NEW);
  }

  @Test
  void aHardLinkStaysTheSameFile() throws IOException {
    Path link = Files.createLink(folder.resolve("link.md"), file);
    AtomicWrite.write(file, NEW);
    assertThat(link).hasBinaryContent(NEW);
    assertThat(Files.isSameFile(file, link)).isTrue();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.md", "link.md");
  }

  @Test
  void extendedAttributesStay() throws IOException {
    Files.setAttribute(file, "user:origin", UTF_8.encode("mail"));
    AtomicWrite.write(file, NEW);
    assertThat(file).hasBinaryContent(NEW);
    assertThat(Files.getAttribute(file, "user:origin")).isEqualTo("mail".getBytes(UTF_8));
  }

  @Test
  void theOwnerStaysWhereTheDraftCannotHaveIt() throws IOException {
    // Only root can set up a stranger's file, and root can give a draft away too. So the two are
    // made to differ after the draft is made, in the one way that is open to every user.
    String trait = Files.getAttribute(file, "unix:uid").equals(0) ? "unix:uid" : "unix:mode";
    int other = trait.equals("unix:uid") ? 4321 : 0b1_000_000_111_000_000;
    try (AtomicWrite write = new AtomicWrite()) {
      write.stage(file, NEW);
      Files.setAttribute(file, trait, other);
      write.commit();
    }
    assertThat(file).hasBinaryContent(NEW);
    assertThat(Files.getAttribute(file, trait)).isEqualTo(other);
  }

  @Test
  @Tag("processes")
  void aSignalLeavesNoDraft() throws Exception {
    String java = ProcessHandle.current().info().command().orElseThrow();
    String classes = System.getProperty("java.class.path");
    Process writer =
        new ProcessBuilder(java, "-cp", classes, Stalled.class.getName(), file.toString()).start();
    try {
      assertThat(writer.inputReader().readLine()).isEqualTo("staged");
      assertThat(folder.toFile().list()).hasSize(2);
      writer.destroy();
      writer.waitFor();
    } finally {
      writer.destroyForcibly();
    }
    assertThat(folder.toFile().list()).containsExactly("a.md");
    assertThat(file).hasContent("old and longer");
  }

  /** A program that stops between the draft and the move. */
  static final class Stalled {
    private Stalled() {}

    public static void main(String[] arguments) throws Exception {
      try (AtomicWrite write = new AtomicWrite()) {
        write.stage(Path.of(arguments[0]), NEW);
        System.out.println("staged");
        Thread.sleep(60_000);
      }
    }
  }
}
