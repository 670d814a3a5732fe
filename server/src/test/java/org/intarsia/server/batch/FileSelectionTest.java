package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSelectionTest {
  private static final String CODE = "```js\na\n```\n";

  @TempDir Path top;
  private final RunProblems problems = new RunProblems();

  @Test
  void aLinkThatLeadsOutOfTheSelectionIsNamed() throws IOException {
    link("docs/a.md", write("README.md", CODE));
    link("docs/more", requireNonNull(write("other/b.md", CODE).getParent()));
    assertThat(select("docs").size()).isZero();
    assertThat(problems.skipped())
        .map(message -> message.substring(0, message.indexOf(" is skipped. It is a link")))
        .containsExactly("docs/a.md", "docs/more");
  }

  @Test
  void aLinkIsNoLossIfItsTargetIsSelectedOrHoldsNoCode() throws IOException {
    link("docs/a.md", write("README.md", CODE));
    link("docs/b.md", write("docs/c.md", CODE));
    link("docs/prose.md", write("prose.md", "Only words.\n"));
    link("docs/images", requireNonNull(write("images/a.png", "").getParent()));
    link("docs/broken.md", top.resolve("missing.md"));
    link("docs/loop", top.resolve("docs"));
    link("docs/ignored.md", write("ignored.md", CODE));
    write("docs/.gitignore", "ignored.md");
    assertThat(select("docs", "README.md").size()).isEqualTo(2);
    assertThat(problems.skipped()).isEmpty();
  }

  @Test
  void aFileWithOnlyIgnoredCodeIsOpened() throws IOException {
    write("docs/a.md", "```js ignore\na\n```\n");
    write("docs/b.md", "```text ignore\na\n```\n");
    assertThat(select("docs").size()).isOne();
  }

  private FileSelection select(String... paths) throws IOException {
    Configs configs =
        new Configs(new Invocation(null, false, false, null, Map.of("HOME", top.toString())));
    FileSelection selection = new FileSelection(top, configs::forFolder, List.of(), problems);
    for (String path : paths) {
      selection.add(Path.of(path), file -> true);
    }
    return selection;
  }

  private void link(String name, Path target) throws IOException {
    Files.createDirectories(requireNonNull(top.resolve(name).getParent()));
    Files.createSymbolicLink(top.resolve(name), target);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(requireNonNull(top.resolve(name).getParent()));
    return Files.writeString(top.resolve(name), text);
  }
}
