package org.intarsia.server.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private record Result(int exitCode, String out, String err) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  @TempDir Path home;

  @Test
  void regionsPrintsTheSameForAFileAsWindowsSavesIt() throws IOException {
    String text = "# 😀\n\n> ```Py\n> x = 1\n> ```\n";
    Path clean = write("a.md", text);
    Path windows =
        Files.write(
            home.resolve("B.MD"),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    JsonNode report = run("regions", "--json", clean).json();
    assertThat(report.at("/regions/0/language").asText()).isEqualTo("python");
    assertThat(report.at("/regions/0/text").asText()).isEqualTo("x = 1\n");
    assertThat(run("regions", "--json", windows).json()).isEqualTo(report);
    assertThat(run("regions", clean).out()).startsWith(clean + ":4:3: python");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(run("help", "trust").out()).startsWith("Usage: intarsia trust");
    assertThat(run("help").out()).isEqualTo(run("--help").out());
  }

  @Test
  void regionsCountsColumnsInCharactersAndItsJsonInUtf16() throws IOException {
    Path page = write("a.html", "😀<style>a{}</style>");
    assertThat(run("regions", page).out()).startsWith(page + ":1:9: css, to 1:12");
    assertThat(run("regions", "--json", page).json().at("/regions/0/range/start/character").asInt())
        .isEqualTo(9);
  }

  @Test
  void aFreshCloneNeedsTheServerOfAPackageThatItHasYetToInstall() throws IOException {
    write("project/package.json", "{\"devDependencies\": {\"tailwindcss\": \"^4\"}}");
    write("project/a.md", "```css\n```\n");
    run("init", home.resolve("project"));
    assertThat(home.resolve("project/intarsia.toml")).content().contains("[servers.tailwind]");
  }

  @Test
  void aRuleInAnUntrustedProjectsConfigFindsRegions() throws IOException {
    write(
        "intarsia.toml",
        "[[regions]]\nfiles = ['*.rb']\nlanguage = 'SQL'\nbegin = '<<~SQL\\n'\nend = '^\\s*SQL$'");
    JsonNode region =
        run("regions", "--json", write("a.rb", "q = <<~SQL\n  select 1\nSQL\n"))
            .json()
            .at("/regions/0");
    assertThat(region.path("language").asText()).isEqualTo("sql");
    assertThat(region.path("text").asText()).isEqualTo("select 1\n");
  }

  @Test
  void aFilesTextCannotCommandTheTerminal() throws IOException {
    assertThat(run("regions", write("a.md", "```py\n\033[2J\n```\n")).out()).contains("\\x1b[2J");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regions none.md             | none.md: There is no such file.
          regoins                     | There is no command `regoins`. Did you mean `regions`?
          dot x                       | The choices are resolve, explain
          install                     | Say what to install
          install pyrigth             | Did you mean `pyright`?
          install golang              | That language's server is `gopls`.
          install rust-analyzer       | Intarsia does not install rust-analyzer. Run `
          servers --config none.toml  | There is no such file.
          servers --log-level=loud    | --log-level
          trust none                  | is not a folder
          """)
  void aMistakeEndsWithCodeTwoAndTheWayOut(String line, String message) {
    Result result = run((Object[]) line.split(" "));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void aBadConfigStopsACommand() throws IOException {
    Path config = write("intarsia.toml", "\nverison = 1");
    Result result = run("regions", write("a.md", ""));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(config + ":2: `verison`");
  }

  @Test
  void aServerIsInstalledForAFolderThenUpdatedAndRemoved() throws IOException {
    String config =
        "[servers.mine]\n"
            + "command = ['my-tool']\n"
            + "languages = ['mine']\n"
            + "install.command = ['sh', '-c', 'echo %s > my-tool; chmod +x my-tool']";
    write(".config/intarsia/config.toml", config.formatted("one"));
    write("project/docs/a.md", "```mine\n```\n```cobol\n```\n");
    write("project/node_modules/x/a.md", "```ts\n```\n");
    assertThat(mine().path("state").asText()).isEqualTo("missing");

    Result install = run("install", "--for", home.resolve("project"));
    assertThat(install.out()).isEqualTo("mine is installed.\n");
    assertThat(install.err()).contains("No server is configured for cobol.");
    assertThat(run("update").out()).isEqualTo("mine is up to date.\n");

    write(".config/intarsia/config.toml", config.formatted("two"));
    assertThat(run("update").out()).isEqualTo("mine is updated.\n");
    assertThat(Path.of(mine().path("location").asText())).hasContent("two");

    assertThat(run("uninstall", "mine").out()).isEqualTo("mine is removed.\n");
    assertThat(mine().path("fix").asText()).isEqualTo("Run `intarsia install mine`.");
  }

  @Test
  void doctorQuotesABrokenServerAndNamesAnOldNodeAndAMissingServer() throws IOException {
    write(
            "bin/node",
            "#!/bin/sh\n"
                + "[ \"$1\" = --version ] && exec echo v16.20.0\n"
                + "echo 'Unexpected token' >&2; exit 1")
        .toFile()
        .setExecutable(true);
    write("bin/yaml-language-server", "#!/usr/bin/env node\n").toFile().setExecutable(true);
    write(
        ".config/intarsia/config.toml",
        """
        servers.yaml.env.PATH = '%s'
        servers.css = { command = ['sleep', '600'], startup-timeout-ms = 200 }
        servers.json.command = ['not-there']
        """
            .formatted(home.resolve("bin")));
    Result result = run("doctor", write("a.md", "```yaml\n```\n```css\n```\n```json\n```\n"));
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .containsPattern("broken +yaml: .*Unexpected token\n +Fix: .*v16.20.0, which is too old")
        .containsPattern("broken +css: .*200 ms")
        .containsPattern("missing +json: .*\n +Fix: Install `not-there`")
        .endsWith("3 faults.\n");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void initWritesAConfigWhoseExamplesAreValidAndOverwritesNothing() throws IOException {
    Path document = write("a.md", "```ts\n```\n");
    assertThat(run("init", home).exitCode()).isZero();
    Path file = home.resolve("intarsia.toml");
    String uncommented = Files.readString(file).replaceAll("(?m)^# (?=\\[|[a-z-]+ = )", "");
    assertThat(uncommented).contains("\n[servers.typescript]");
    Files.writeString(file, uncommented);
    assertThat(run("regions", document).exitCode()).isZero();
    assertThat(run("init", home).exitCode()).isEqualTo(2);
    assertThat(file).hasContent(uncommented);
  }

  @Test
  void trustIsGivenListedAndRevoked() throws IOException {
    Path inner = Files.createDirectories(home.resolve("project/docs"));
    run("trust", inner.getParent());
    assertThat(run("trust", "--list").out()).isEqualTo(inner.getParent().toRealPath() + "\n");
    assertThat(run("trust", "--revoke", inner).err()).contains("is still trusted");
    run("trust", "--revoke", inner.getParent());
    assertThat(run("trust", "--list").out()).isEmpty();
  }

  @Test
  void theLogFileIsPrivateAndHoldsNoSecret() throws IOException {
    Path log = home.resolve("logs/a.log");
    run("--verbose", "schema", "--log-file", log);
    Logger logger = Logger.getLogger(CommandsTest.class.getName());
    logger.fine("sent abcdefgh123 to ws://me:pw@127.0.0.1");
    logger.finest("document text");
    assertThat(log).content().endsWith(" debug sent *** to ws://***@127.0.0.1\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(log)))
        .isEqualTo("rw-------");
  }

  private JsonNode mine() throws IOException {
    return run("servers", "--json")
        .json()
        .path("servers")
        .valueStream()
        .filter(row -> row.path("id").asText().equals("mine"))
        .findFirst()
        .orElseThrow();
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), content);
  }

  private Result run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Map<String, String> env =
        Map.of("HOME", home.toString(), "PATH", "/usr/bin:/bin", "API_TOKEN", "abcdefgh123");
    int exitCode =
        Main.run(
            Stream.of(args).map(Object::toString).toList(),
            new Terminal(InputStream.nullInputStream(), out, err, env));
    return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
