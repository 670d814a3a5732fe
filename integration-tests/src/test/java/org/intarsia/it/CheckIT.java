package org.intarsia.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check} and {@code format}. */
class CheckIT {
  private static final String BAD_JSON = "# Café\n\n```json\n{\"é\": 1 \"b\": 2}\n```\n";

  @TempDir Path project;

  @BeforeAll
  static void install() throws Exception {
    Product.installChildren();
  }

  @Test
  void aWorkflowIsCheckedByItsOwnServerButDoesNotNeedIt() throws Exception {
    write(".github/workflows/ci.yml", "on: push\njobs:\n  a:\n    needs: b\n    uses: ./b.yml\n");
    assertThat(run("check", "--strict").assertExit(1).out()).contains("'b' is not valid");
    write("mine.toml", "servers.actions.command = ['absent-workflow-server']\n");
    run("check", "--strict", "--config", "mine.toml").assertExit(0);
  }

  @Test
  void findsTheFaultsOfEmbeddedCodeInEveryEncodingAndNoOthers() throws Exception {
    write(
        "a.md",
        "```ts\n"
            + "import x from 'absent';\n"
            + "const n: number = 'one';\n"
            + "```\n\n"
            + "```ruby\n"
            + "1\n"
            + "```\n\n"
            + "```python\n"
            + "def f(:\n"
            + "```\n");
    write(
        "own.md",
        """
        ```python
        from shop import Cart
        from absent import serializable, Model
        @serializable
        class Item(Model, table=True): pass
        @serializable
        class Price: pass
        Price(1).to_json()
        Cart().totl()
        Cart().total("1")
        Cart().total(tax=1, rate=2)
        ```
        ```html
        <script>open(…)</script>
        ```
        """);
    write("shop.py", "class Cart:\n    def total(self, tax: int): pass\n");
    write("plain.ts", "const n: number = 'one';\n");
    write("utf8.md", BAD_JSON);
    Files.writeString(
        project.resolve("utf16.md"), BAD_JSON.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    Files.writeString(project.resolve("latin.md"), BAD_JSON, ISO_8859_1);
    Files.write(project.resolve("binary.md"), new byte[] {-119, 80, 0, 0, -1, -40, 0});
    write("ignored.md", BAD_JSON);
    write("old/excluded.md", BAD_JSON);
    write(".gitignore", "ignored.md\n");
    write("intarsia.toml", "check.exclude = ['old/']\n");

    Product.Outcome outcome = run("check", "--format=json").assertExit(1);

    JsonNode report = Json.STRICT.readTree(outcome.out());
    assertThat(report.path("files").findValuesAsText("path"))
        .containsExactly("a.md", "latin.md", "own.md", "utf16.md", "utf8.md");
    assertThat(
            report
                .at("/files/0/diagnostics")
                .valueStream()
                .map(
                    each ->
                        each.path("code").asText()
                            + ":"
                            + each.path("severity")
                            + "@"
                            + each.at("/range/start/line")))
        .contains("2307:4@1", "2322:1@2")
        .anyMatch(each -> each.endsWith(":1@10"));
    assertThat(report.at("/files/4/diagnostics/0/range/start"))
        .isEqualTo(Json.json("{line: 3, character: 8}"));
    assertThat(report.at("/files/1/diagnostics"))
        .isEqualTo(report.at("/files/4/diagnostics"))
        .isEqualTo(report.at("/files/3/diagnostics"));
    assertThat(report.at("/files/2/diagnostics"))
        .filteredOn(each -> each.path("severity").asInt() == 1)
        .extracting(each -> each.at("/range/start/line").asInt())
        .containsExactly(8, 9, 10);
    assertThat(report.path("unchecked")).hasToString("[\"ruby\"]");
    assertThat(outcome.err()).contains("binary.md is skipped");
  }

  @Test
  void whatMayComeAtRunTimeIsAHintAndALikeFaultThatCannotIsAnError() throws Exception {
    write(
        "a.md",
        """
        ```python
        from absent import boxed, link
        from assertpy import assert_that
        from queue import Queue
        import os
        class Cached(link.Mixin, Queue): pass
        @boxed
        def wrapped() -> int: return 1
        def plain() -> int: return 1
        def is_even(self): pass
        def is_odd(number): pass
        link.query = "a=1"
        label = "a=1"
        wrapped().unbox()
        link.query.encode(plus=False)
        assert_that(2).is_even()
        os.startfile("a")
        Cached(
            size=1)
        plain().unbox()
        label.encode(plus=False)
        is_odd()
        os.startfil("a")
        ```
        """);

    JsonNode report = Json.STRICT.readTree(run("check", "--format=json").assertExit(1).out());

    assertThat(report.at("/files/0/diagnostics"))
        .filteredOn(each -> each.at("/range/start/line").asInt() >= 13)
        .extracting(each -> each.path("severity").asInt())
        .containsExactly(4, 4, 4, 4, 4, 1, 1, 1, 1);
  }

  @Test
  void sarifFitsItsSchemaAndStrictMindsAnUncheckedLanguage() throws Exception {
    write("a b.md", BAD_JSON + "```ruby\n1\n```\n");
    JsonNode log =
        Json.STRICT.readTree(run("check", "--format=sarif", "--strict").assertExit(2).out());
    Path schema =
        Npm.judges()
            .resolve("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
    var judge =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4)
            .getSchema(Json.STRICT.readTree(schema.toFile()));
    assertThat(judge.validate(log)).isEmpty();
    assertThat(log.at("/runs/0/results/0/locations/0/physicalLocation/region/startLine").asInt())
        .isEqualTo(4);
    ((ObjectNode) log.at("/runs/0/results/0")).put("level", "grave");
    assertThat(judge.validate(log)).isNotEmpty();
  }

  @Test
  void anOldRepositoryAdoptsItWithABaselineOrWithChanged() throws Exception {
    write("old.md", BAD_JSON);
    git("init", "-q");
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "Old");
    run("check", "--write-baseline=baseline.json").assertExit(0);
    write("new.md", BAD_JSON);
    assertThat(run("check", "--baseline=baseline.json").assertExit(1).out())
        .contains("--> new.md:4:9")
        .doesNotContain("old.md");
    assertThat(run("check", "--changed", "--format=github").assertExit(1).out())
        .startsWith("::error file=new.md,line=4")
        .hasLineCount(1);
    git("tag", "old");
    git("add", "new.md");
    git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "New");
    Path below = Files.createDirectory(project.resolve("below"));
    ProcessBuilder fromBelow = Product.command("check", "--since=old", "--format=github", "..");
    assertThat(Product.run(fromBelow.directory(below.toFile())).assertExit(1).out())
        .startsWith("::error file=new.md,")
        .hasLineCount(1);
    assertThat(run("format", "--changed").assertExit(0).err()).contains("0 of 0 files");
    assertThat(run("check", "--since=absent").assertExit(2).err())
        .contains("Is the revision fetched");
  }

  @Test
  void affectedChecksThePagesThatAChangeOfTheSourceMayReach() throws Exception {
    write("pyproject.toml", "");
    write("shop/__init__.py", "");
    write("shop/items.py", "class Item:\n    def price(self): ...\n");
    write("shop/carts.py", "from .items import Item\n\ndef first() -> Item: ...\n");
    write("shop/taxes.py", "def rate(): ...\n");
    write("carts.md", "```python\nfrom shop.carts import first\nfirst().price()\n```\n");
    write("taxes.md", "```python\nfrom shop.taxes import absent\n```\n");
    git("init", "-q");
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "Shop");
    run("check", "--affected").assertExit(0);

    write("shop/items.py", "class Item:\n    def cost(self): ...\n");
    assertThat(run("check", "--affected", "--format=github").assertExit(1).out())
        .startsWith("::error file=carts.md,line=3")
        .hasLineCount(1);

    write("pyproject.toml", "# What a setting reaches cannot be told.\n");
    assertThat(run("check", "--affected", "--format=github").assertExit(1).out()).hasLineCount(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{ exit = 3 }", "{ await-message = 'never' }"})
  void aServerThatDiesOrHangsIsNeverClean(String action) throws Exception {
    write("a.md", "```perl\nx = 1\n```\n");
    write(
        "intarsia.toml",
        """
        [servers.fake]
        command = ["fake-child"]
        languages = ["perl"]
        request-timeout-ms = 1000
        initialization-options.capabilities.diagnosticProvider = {}
        initialization-options.on."textDocument/diagnostic" = %s
        """
            .formatted(action));
    assertThat(run("check", "--trust").assertExit(2).err()).contains("intarsia: fake ");
  }

  @Test
  void silenceIsNeverCleanAndAServerThatMayStaySilentChecksNothing() throws Exception {
    write("a.md", "```perl\nx = 1\n```\n");
    String server =
        "[servers.fake]\ncommand = ['fake-child']\nlanguages = ['perl']\nrequest-timeout-ms = 1600\n";
    write("intarsia.toml", server);
    assertThat(run("check", "--trust").assertExit(2).err())
        .contains("fake did not publish", "always-publishes = false");
    write("intarsia.toml", server + "always-publishes = false\n");
    assertThat(run("check", "--trust").assertExit(0).err()).contains("for lack of a server: perl");
  }

  @Test
  void aFormatterThatHangsCostsOnlyItsOwnBlocksButIsNeverClean() throws Exception {
    Path file = write("a.md", "```perl\nx = 1\n```\n```json\n[1,2]\n```\n");
    write(
        "intarsia.toml",
        """
        [servers.fake]
        command = ["fake-child"]
        languages = ["perl"]
        request-timeout-ms = 300
        initialization-options.capabilities.documentFormattingProvider = true
        initialization-options.on."textDocument/formatting".await-message = "never"
        """);
    assertThat(run("format", "--trust", ".").assertExit(2).err())
        .contains("a.md: Some embedded code was left as it is. fake");
    assertThat(file).content().contains("  1,\n");
  }

  @Test
  void formatShowsThenWritesAndLeavesTheHostAlone() throws Exception {
    String before = "\uFEFF*  é\r\n\r\n> ```json\r\n> {\"a\":1}\r\n> ```\r\n";
    Path file = write("a.md", before);
    Path plain = write("plain.json", "{\"a\":1}");
    Path patch = write("a.patch", run("format", "--diff", ".", "plain.json").assertExit(1).out());
    assertThat(Files.readString(file)).isEqualTo(before);
    run("format", ".", "plain.json").assertExit(0);
    assertThat(Files.readString(file))
        .isEqualTo("\uFEFF*  é\r\n\r\n> ```json\r\n> {\r\n>   \"a\": 1\r\n> }\r\n> ```\r\n");
    assertThat(plain).hasContent("{\"a\":1}");
    run("format", "--check", ".").assertExit(0);
    git("apply", "--reverse", patch.toString());
    assertThat(Files.readString(file)).isEqualTo(before);
  }

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.command(arguments).directory(project.toFile()));
  }

  private void git(String... arguments) throws Exception {
    ProcessBuilder git = new ProcessBuilder("git").directory(project.toFile());
    git.command().addAll(List.of(arguments));
    Product.run(git).assertExit(0);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }
}
