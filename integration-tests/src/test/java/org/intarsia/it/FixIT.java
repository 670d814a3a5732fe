package org.intarsia.it;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --fix}. Lint is shown with {@code --hints}, whatever its weight in an example. */
class FixIT {
  private static final String LINT = "```python\nprint(f\"a\")\n```\n";
  private static final String CLEAN = "```python\nprint(\"a\")\n```\n";

  @TempDir Path project;

  @BeforeAll
  static void install() throws Exception {
    Product.installChildren();
  }

  @BeforeEach
  void chooseRules() throws IOException {
    write("ruff.toml", "target-version = 'py312'\nlint.select = ['E7', 'F', 'UP', 'I', 'PIE']\n");
    write("intarsia.toml", "servers.pyright.enabled = false\n");
  }

  @Test
  void makesRuffsSafeFixesAndLeavesImportsUnsafeFixesAndProse() throws Exception {
    String page =
        """
        Write `f"a"`.

        ```python
        import sys
        import os
        from typing import %s
        ```

        > ```python
        > sizes: %s = None
        > print(%s"a", %3$s"b", sizes == None)
        > ```
        ```python
        class Empty:
        %s    pass
        ```
        """;
    Path file =
        write("a.md", page.formatted("List, Optional", "Optional[List[int]]", "f", "    pass\n"));
    String fixed = page.formatted("List, Optional", "list[int] | None", "", "");

    Product.Outcome outcome = run("check", "--fix", "--fail-on=hint").assertExit(1);

    assertThat(file).hasContent(fixed);
    assertThat(outcome.err()).contains("Fixed a.md: 5 fixes.", "Applied 5 fixes in 1 file.");
    assertThat(outcome.out()).contains("sizes == None").doesNotContain("f-string");
    assertThat(run("check", "--fix", "--hints").err()).contains("Applied 0 fixes in 0 files.");
    assertThat(file).hasContent(fixed);
  }

  @Test
  void oneServersFindingIsNoReasonForAnothersFixAll() throws Exception {
    write("intarsia.toml", "");
    String page = "```python\nimport absent_b\nimport absent_a\n```\n";
    Path file = write("a.md", page);

    assertThat(run("check", "--fix", "--hints").out()).contains("absent_a", "absent_b");

    assertThat(file).hasContent(page);
  }

  @Test
  void mendsGrammarButMakesNoGuess() throws Exception {
    String page =
        """
        ```ts
        export %sfunction load() { await Promise.resolve(1); }
        ```
        ```ts
        "a".toUppercase();
        interface Named { name: string }
        export class Cart implements Named {}
        ```
        ```sh
        ls $flags
        ```
        """;
    Path file = write("a.md", page.formatted(""));

    Product.Outcome outcome = run("check", "--fix", "--hints").assertExit(1);

    assertThat(file).hasContent(page.formatted("async "));
    assertThat(outcome.out()).contains("toUppercase", "SC2086").doesNotContain("1308");
  }

  @Test
  void leavesWhatIsOptedOutInTheBaselineOrNumbered() throws Exception {
    Path known = write("known.md", LINT);
    run("check", "--hints", "--write-baseline=known.json").assertExit(0);
    String kept =
        LINT.replace("python", "python no-format")
            + LINT.replace("python", "python ignore")
            + "\n<!-- prettier-ignore -->\n"
            + LINT
            + "\n```python {3}\nclass A:\n    pass\n    size = 1\n```\n";
    Path file = write("a.md", kept + LINT);

    run("check", "--fix", "--hints", "--baseline=known.json").assertExit(0);

    assertThat(known).hasContent(LINT);
    assertThat(file).hasContent(kept + CLEAN);
  }

  @Test
  void writesEachFileAsItWasSavedAndThroughItsLink() throws Exception {
    Path wide = project.resolve("wide.md");
    Files.writeString(wide, "\uFEFF" + LINT.replace("\n", "\r\n"), UTF_16LE);
    Path real = write("real.txt", LINT);
    Path link = Files.createSymbolicLink(project.resolve("link.md"), real);
    // The second byte of this character is a backslash in ASCII.
    byte[] japanese = LINT.replace("\"a\"", "\"表a\"").getBytes(Charset.forName("Shift_JIS"));
    Path guessed = Files.write(project.resolve("guessed.md"), japanese);

    Product.Outcome outcome =
        run("check", "--fix", "--hints", "--format=json", "wide.md", "link.md", "guessed.md")
            .assertExit(0);

    assertThat(Files.readString(wide, UTF_16LE)).isEqualTo("\uFEFF" + CLEAN.replace("\n", "\r\n"));
    assertThat(link).isSymbolicLink().hasContent(CLEAN);
    assertThat(guessed).hasBinaryContent(japanese);
    assertThat(Json.STRICT.readTree(outcome.out()).findValuesAsText("path"))
        .containsExactly("guessed.md");
    assertThat(outcome.err()).contains("Applied 2 fixes in 2 files.", "Save the file as UTF-8");
  }

  @Test
  void takesAFixAllOnlyWhereItAnswersAFindingAndOnlyIfItEnds() throws Exception {
    String before = "```perl\nvar x = 1\nvar y = 2\n```\n";
    Path file = write("a.md", before);

    useServerThatFixesAllBy("range = '1:0-1:3', newText = 'let'");
    assertThat(run("check", "--fix", "--trust").err()).contains("Applied 0 fixes");
    useServerThatFixesAllBy("range = '0:0-0:0', newText = '-'");
    assertThat(run("check", "--fix", "--trust").err()).contains("never come to an end");
    assertThat(file).hasContent(before);

    useServerThatFixesAllBy("range = '0:0-0:3', newText = 'let'");
    assertThat(run("check", "--fix", "--trust").err()).contains("Applied 1 fix in 1 file.");
    assertThat(file).hasContent(before.replace("var x", "let x"));
  }

  /** It always has a finding on the first line, and like ESLint a command to fix it. */
  private void useServerThatFixesAllBy(String edit) throws IOException {
    write(
        "intarsia.toml",
        """
        [servers.fake]
        command = ["fake-child"]
        languages = ["perl"]
        [servers.fake.initialization-options]
        capabilities = { diagnosticProvider = {}, codeActionProvider = true }
        on."textDocument/diagnostic".answer.items = [{ range = "0:4-0:5", message = "No." }]
        [[servers.fake.initialization-options.on."textDocument/codeAction".answer]]
        title = "Fix this"
        kind = "quickfix"
        isPreferred = true
        diagnostics = [{ range = "0:4-0:5", message = "No." }]
        command = { title = "Fix this", command = "fake.fix" }
        [[servers.fake.initialization-options.on."textDocument/codeAction".answer]]
        title = "Fix all"
        kind = "source.fixAll.fake"
        edit.changes."{{uri}}" = [{ %s }]
        """
            .formatted(edit));
  }

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.command(arguments).directory(project.toFile()));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(project.resolve(name), text);
  }
}
