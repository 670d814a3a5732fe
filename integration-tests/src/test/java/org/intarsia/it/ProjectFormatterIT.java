package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project's own Prettier, Biome or oxfmt formats its languages, and no one else does. */
class ProjectFormatterIT {
  private static final String UNTIDY = "```js\nfunction f( ) {};\nf( [1,2] );\n```\n";
  private static final String TIDY = "```js\nfunction f() {}\nf([1, 2])\n```\n";
  private static final String NO_SEMICOLONS = "{\"semi\": false}";

  @TempDir Path root;

  @BeforeAll
  static void installChildren() throws Exception {
    Product.installChildren();
  }

  private Path write(String name, String text) throws Exception {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private void installPackages() throws Exception {
    Files.createSymbolicLink(root.resolve("node_modules"), Npm.formatters());
  }

  private Product.Outcome format(String... arguments) throws Exception {
    ProcessBuilder command = Product.command("format").directory(root.toFile());
    command.command().addAll(List.of(arguments));
    return Product.run(command);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .prettierrc   | semi: false
          .oxfmtrc.json | {"semi": false}
          biome.json    | {"javascript": {"formatter": {"semicolons": "asNeeded"}}}
          """)
  void blocksGetTheProjectsStyleAndAllElseStays(String config, String content) throws Exception {
    installPackages();
    write(config, content);
    String prose = "Some   *odd*  prose.\n\n";
    Path page = write("docs/a.md", prose + UNTIDY + "\n```python\nb=1\n```\n");
    Path notebook = write("docs/b.qmd", prose + UNTIDY);

    format("--trust", ".").assertExit(0);

    assertThat(page).hasContent(prose + TIDY + "\n```python\nb = 1\n```\n");
    assertThat(notebook).hasContent(prose + TIDY);
  }

  @ParameterizedTest
  @CsvSource({".prettierrc, prettier", ".oxfmtrc.json, oxfmt"})
  void whatItLeavesAloneComesBackByteForByte(String config, String program) throws Exception {
    installPackages();
    write(
        config,
        "{\"semi\": false, \"overrides\": [{\"files\": [\"*.md\"], \"options\": {\"printWidth\": 40}}]}");
    write(".prettierignore", "old.md\n");
    write("old.md", UNTIDY);
    write(
        "a.md",
        TIDY
            + """

            ```json
            { "a": [1, 2] }
            ```

            - In a list there is less room:

              ```js
              const greeting = greet("a", "bc", "def")
              ```

            !!! note

                ```js
                to( "it this is indented text" );
                ```
            """);
    Product.run(
            new ProcessBuilder(
                    root.resolve("node_modules/.bin/" + program).toString(), "--write", "a.md")
                .directory(root.toFile()))
        .assertExit(0);

    assertThat(Files.readString(root.resolve("a.md"))).contains("greet(\n", "to( ");
    assertThat(format("--trust", "--diff", ".").assertExit(0).out()).isEmpty();
  }

  @Test
  void templatesAreFormattedAsItWouldInTheirFile() throws Exception {
    installPackages();
    write(".prettierrc", "singleQuote: true");
    Path source = write("a.ts", "const a = css`\n  content:\"b\";top:${ c }px\n` ;\n");

    format("--trust", "a.ts").assertExit(0);

    assertThat(source).hasContent("const a = css`\n  content: 'b';\n  top: ${ c }px;\n` ;\n");
  }

  @Test
  void theGuardHoldsForItToo() throws Exception {
    installPackages();
    write("package.json", "{\"prettier\": " + NO_SEMICOLONS + "}");
    write(".editorconfig", "[*]\nindent_size = 4\n");
    Path page = write("a.md", "```yaml\na:\n  b:   {{ c }}\n```\n\n```js no-format\nd( )\n```\n");

    assertThat(format("--trust", "a.md").assertExit(0).err())
        .contains("a.md:3: left as it is. Prettier would change text that another tool reads.");
    assertThat(page).hasContent("```yaml\na:\n    b: {{ c }}\n```\n\n```js no-format\nd( )\n```\n");
  }

  @Test
  void withoutTrustItsLanguagesAreLeftAloneAndTheUserHearsWhyOnce() throws Exception {
    installPackages();
    write("prettier.config.cjs", "require('fs').writeFileSync(__dirname + '/ran', '');");
    Path first = write("a.md", UNTIDY + "\n```python\nb=1\n```\n");
    Path second = write("b.md", UNTIDY);

    assertThat(format(".").assertExit(0).err())
        .containsOnlyOnce("chooses Prettier")
        .contains("intarsia trust");
    assertThat(first).hasContent(UNTIDY + "\n```python\nb = 1\n```\n");
    assertThat(second).hasContent(UNTIDY);
    assertThat(root.resolve("ran")).doesNotExist();

    format("--trust", ".").assertExit(0);
    assertThat(root.resolve("ran")).exists();
  }

  @Test
  void oneThatIsMissingIsNotStoodInFor() throws Exception {
    write(".oxfmtrc.json", NO_SEMICOLONS);
    Path page = write("a.md", UNTIDY);

    assertThat(format("--trust", ".").assertExit(0).err())
        .containsOnlyOnce("oxfmt is not installed");
    assertThat(page).hasContent(UNTIDY);
  }

  @Test
  void aConfigThatDoesNotLoadFailsTheRunWithItsReason() throws Exception {
    installPackages();
    write(".prettierrc", "plugins: [no-such-plugin]");
    Path page = write("a.md", UNTIDY);

    assertThat(format("--trust", ".").assertExit(2).err()).contains("no-such-plugin");
    assertThat(page).hasContent(UNTIDY);
  }

  @Test
  void oneProcessServesASessionAndFollowsItsConfig() throws Exception {
    installPackages();
    write(".prettierrc", NO_SEMICOLONS);
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(root, json("{}"), json("{trusted: true}"));
      String uri = editor.open(root.resolve("a.md"), TIDY + "\n" + TIDY);
      JsonNode params =
          json("{textDocument: {uri: %s}, options: {tabSize: 2, insertSpaces: true}}", uri);

      assertThat(editor.result("textDocument/formatting", params)).isEmpty();
      List<JsonNode> before = formatters(editor);
      write(".prettierrc", "{}");

      assertThat(editor.result("textDocument/formatting", params).findValuesAsText("newText"))
          .containsExactly(";", ";");
      assertThat(formatters(editor)).hasSize(1).isEqualTo(before);
    }
  }

  private static List<JsonNode> formatters(RawClient editor) throws Exception {
    return editor
        .result("intarsia/status", json("{}"))
        .path("children")
        .valueStream()
        .filter(child -> child.path("id").asText().equals("project-prettier"))
        .toList();
  }
}
