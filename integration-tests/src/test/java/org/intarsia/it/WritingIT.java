package org.intarsia.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code format} keeps of a file besides its code. */
class WritingIT {
  private static final Charset SHIFT_JIS = Charset.forName("Shift_JIS");
  private static final String UNTIDY = "```sh\nls|wc\n```\n";
  private static final String TIDY = "```sh\nls | wc\n```\n";

  @TempDir Path project;

  @BeforeAll
  static void installChildren() throws Exception {
    Product.installChildren();
  }

  @Test
  void aStrayByteInTheProseCostsNoByteOfABlock() throws Exception {
    String page = "It\u0092s\n\n```python\nx=1 # " + bytesOf("voilà") + "\n```\n\n";
    Path file = Files.writeString(project.resolve("a.md"), page + UNTIDY, ISO_8859_1);
    assertThat(run("format", "a.md").err()).contains("a.md:4: This code was left alone");
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(page + TIDY);
  }

  @Test
  void onlyTheBlocksThatDependOnAGuessAreLeftAloneAndNamed() throws Exception {
    // The second byte of ポ reads as a pipe, and that of 表 as a backslash.
    String page = "> ```sh\n>   echo ポイント\n> ```\n\n```sh\necho  \"表\" \"a  ;b\" \"表\"\n```\n\n";
    Path file = Files.writeString(project.resolve("a.md"), page + UNTIDY, SHIFT_JIS);
    Path western =
        Files.writeString(project.resolve("b.md"), "```sh\necho  'café'\n```\n", ISO_8859_1);
    assertThat(run("format", ".").err())
        .contains("a.md is not valid UTF-8, so it was read as", "a.md:2: ", "a.md:6: ")
        .doesNotContain("a.md:10", "b.md:");
    assertThat(Files.readString(file, SHIFT_JIS)).isEqualTo(page + TIDY);
    assertThat(Files.readString(western, ISO_8859_1)).isEqualTo("```sh\necho 'café'\n```\n");
    assertThat(run("call", "format", "path=a.md").out())
        .contains("which is a guess", "a.md:2: ", "\"diff\": \"\"");
  }

  @Test
  void aHardLinkAndAnExtendedAttributeStay() throws Exception {
    Path linked = Files.writeString(project.resolve("a.md"), UNTIDY);
    Path link = Files.createLink(project.resolve("link.txt"), linked);
    Path tagged = Files.writeString(project.resolve("b.md"), UNTIDY);
    Files.setAttribute(tagged, "user:origin", UTF_8.encode("mail"));
    run("format", "a.md", "b.md");
    assertThat(link).hasContent(TIDY);
    assertThat(tagged).hasContent(TIDY);
    assertThat(Files.getAttribute(tagged, "user:origin")).isEqualTo("mail".getBytes(UTF_8));
    assertThat(project.toFile().list()).hasSize(3);
  }

  /** Its UTF-8, one byte to a character. */
  private static String bytesOf(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.command(arguments).directory(project.toFile())).assertExit(0);
  }
}
