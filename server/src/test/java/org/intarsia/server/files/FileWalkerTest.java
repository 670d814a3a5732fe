package org.intarsia.server.files;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intarsia.server.batch.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileWalkerTest {
  @TempDir Path top;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.md               | x/y/a.md    | true
          /a.md              | x/a.md      | false
          x/a.md             | x/a.md      | true
          x/a.md             | y/x/a.md    | false
          out/               | x/out/a.md  | true
          a.md/              | a.md        | false
          x/**/a.md          | x/y/z/a.md  | true
          *.md;!a.md         | a.md        | false
          x/;!x/a.md         | x/a.md      | true
          x/**;!x/a.md       | x/a.md      | false
          {a,b}.md           | a.md        | false
          {a,b}.md           | {a,b}.md    | true
          \\!a.md            | !a.md       | true
          [a-c].md           | b.md        | true
          [c-a].md           | b.md        | false
          """)
  void ignoresWhatGitDoes(String lines, String file, boolean ignored) throws IOException {
    write(".gitignore", lines.replace(";", "\r\n"));
    Path path = write(file, "");
    assertThat(FileWalker.of(top).contains(path)).isEqualTo(!ignored);
  }

  @Test
  void theNearestRulesWinAndThoseAboveTheFolderCount() throws IOException {
    write(".git/info/exclude", "mine.md");
    write(".gitignore", "*.gen.md\n.gitignore");
    write("docs/.gitignore", "!keep.gen.md");
    write("docs/mine.md", "");
    write("docs/other.gen.md", "");
    Path kept = write("docs/keep.gen.md", "");
    assertThat(FileWalker.of(top.resolve("docs"))).containsExactly(kept);
  }

  @Test
  void eachFileIsInOneShard() {
    List<Shard> shards =
        Stream.of("1/3", "2/3", "3/3").map(each -> Shard.parse(each).orElseThrow()).toList();
    List<String> names = IntStream.range(0, 90).mapToObj(number -> number + ".md").toList();
    assertThat(shards.stream().flatMap(shard -> names.stream().filter(shard::has)))
        .containsExactlyInAnyOrderElementsOf(names);
    assertThat(shards).allMatch(shard -> names.stream().filter(shard::has).count() > 15);
    assertThat(Stream.of("0/3", "4/3", "1/0", "1", "a/b").map(Shard::parse))
        .allMatch(Optional::isEmpty);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(requireNonNull(top.resolve(name).getParent()));
    return Files.writeString(top.resolve(name), text);
  }
}
