package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code intarsia mcp}, as the official TypeScript client finds it. */
class McpIT {
  private static final String GUIDE =
      """
      # Guide

      ```ts
      import { price } from "./lib";
      const total: string = price(2);
      total.trim();
      ```

      ```perl
      x = 1
      ```
      """;

  @TempDir Path top;
  private Path project;

  @BeforeEach
  void writeProject() throws Exception {
    Product.installChildren();
    project = Files.createDirectories(top.resolve("project"));
    Files.writeString(project.resolve("guide.md"), GUIDE);
    Files.writeString(
        project.resolve("lib.ts"),
        "// price is here\nexport function price(n: number) {\n  return n;\n}\n");
    Files.writeString(project.resolve("data.md"), "```json\n{\"a\":1}\n```\n");
    Files.writeString(
        project.resolve("intarsia.toml"),
        "[servers.perl]\ncommand = ['no-such-perl']\nlanguages = ['perl']\n");
    Files.writeString(
        Files.createDirectories(project.resolve(".intarsia/scripts")).resolve("list-blocks.yaml"),
        "# Lists the outline of a page.\n"
            + "files: {a.md: '# Found'}\n"
            + "steps:\n"
            + "  - open: a.md\n"
            + "  - symbols:\n");
  }

  @Test
  void everyToolAnswersOverStdio() throws Exception {

    JsonNode session =
        play(
            stdio("--trust"),
            json(
                """
                {problems: {tool: 'diagnostics', input: {path: 'guide.md'}},
                 hover: {tool: 'hover', input: {path: 'guide.md', symbol: 'total'}},
                 unserved: {tool: 'hover', input: {path: 'guide.md', line: 10, column: 1}},
                 prose: {tool: 'hover', input: {path: 'guide.md', line: 1, column: 4}},
                 definition: {tool: 'definition', input: {path: 'guide.md', line: 5, symbol: 'price'}},
                 references: {tool: 'references', input: {path: 'lib.ts', symbol: 'price', fields: ['path'], limit: 2}},
                 symbols: {tool: 'symbols', input: {path: 'guide.md'}},
                 complete: {tool: 'complete', input: {path: 'guide.md', symbol: 'total.trim', fields: ['label']}},
                 regions: {tool: 'regions', input: {path: 'guide.md'}},
                 format: {tool: 'format', input: {path: 'data.md'}},
                 rename: {tool: 'rename', input: {path: 'lib.ts', symbol: 'price', newName: 'cost', apply: true}},
                 edit: {write: 'lib.ts', text: 'export const cost = (n: number) => String(n);'},
                 mended: {tool: 'diagnostics', input: {path: 'guide.md'}},
                 batch: {tool: 'batch', input: {calls: [
                   {tool: 'regions', arguments: {path: '../plan.json'}}, {tool: 'regions', arguments: {path: 'data.md'}}]}},
                 resolve: {tool: 'dot_resolve', input: {input: 'p-4'}},
                 explain: {tool: 'dot_explain', input: {input: 'blur-md', target: 'native'}},
                 tokens: {tool: 'dot_complete', input: {partial: 'p-', limit: 3}},
                 validate: {tool: 'dot_validate', input: {input: 'p-4 nope'}},
                 script: {tool: 'script_list_blocks', input: {}}}
                """));

    JsonNode results = session.path("results");
    assertThat(namesOf(session)).hasSize(15);
    assertThat(results.at("/problems/items").findValuesAsText("rule"))
        .containsExactly("typescript/2322");
    assertThat(results.at("/problems/partial/0").asText()).contains("perl", "not installed");
    assertThat(results.at("/hover/text").asText()).contains("const total: string");
    assertThat(results.path("hover").has("partial")).isFalse();
    assertThat(results.at("/unserved/partial/0").asText()).contains("perl", "not installed");
    assertThat(results.at("/prose/partial/0").asText()).contains("Line 1", "is not in code");
    assertThat(results.at("/definition/items/0"))
        .isEqualTo(
            json(
                "{path: 'lib.ts', line: 2, column: 17, text: 'export function price(n: number)"
                    + " {'}"));
    assertThat(results.path("references"))
        .isEqualTo(json("{items: [{path: 'guide.md'}, {path: 'guide.md'}], omitted: {items: 1}}"));
    assertThat(results.path("symbols").findValuesAsText("name")).contains("Guide", "total");
    assertThat(results.at("/complete/items/0")).isEqualTo(json("{label: 'trim'}"));
    assertThat(results.path("regions").findValuesAsText("language"))
        .containsExactly("typescript", "perl");
    assertThat(results.at("/format/diff").asText()).contains("+  \"a\": 1");
    assertThat(project.resolve("data.md")).content().contains("{\"a\":1}");
    assertThat(results.at("/rename/files")).hasToString("[\"guide.md\",\"lib.ts\"]");
    assertThat(project.resolve("guide.md")).hasContent(GUIDE.replace("price", "cost"));
    assertThat(results.at("/mended/items")).hasToString("[]");
    assertThat(results.at("/batch/items/0/error/code").asText()).isEqualTo("outside_root");
    assertThat(results.at("/batch/items/1/result/items/0/language").asText()).isEqualTo("json");
    assertThat(results.at("/resolve/styles")).isEqualTo(json("{padding: '16px'}"));
    assertThat(results.at("/explain/report").toString()).contains("filter");
    assertThat(results.at("/tokens/items")).hasSize(3);
    assertThat(results.path("validate")).isEqualTo(json("{valid: false, unknown: ['nope']}"));
    assertThat(results.at("/script/output").asText()).contains("Found");
    assertThat(results.at("/script/passed").asBoolean()).isTrue();
    assertPassesTheLinter(session);
  }

  @Test
  void aLazyReadOnlyServerOnHttpAdmitsOnlyItsClientAndWritesNothing() throws Exception {
    JsonNode session =
        playOverHttp(
            json(
                """
                  {all: {tool: 'search', input: {}},
                   found: {tool: 'search', input: {query: 'errors'}},
                   described: {tool: 'describe', input: {tool: 'format'}},
                   regions: {tool: 'call', input: {tool: 'regions', arguments: {path: 'data.md'}}},
                   refused: {tool: 'call', input: {tool: 'format', arguments: {path: 'data.md', apply: true}}}}
                  """),
            url -> {
              assertThat(statusOf(url, "Authorization", "Bearer wrong")).isEqualTo(401);
              assertThat(
                      statusOf(
                          url, "Authorization", "Bearer sesame", "Origin", "https://example.org"))
                  .isEqualTo(403);
              assertThat(
                      statusOf(
                          url, "Authorization", "Bearer sesame", "Origin", "http://localhost:3000"))
                  .isEqualTo(200);
            },
            "--lazy",
            "--read-only",
            "--trust",
            "--disable=dot,navigate");
    JsonNode results = session.path("results");
    assertThat(namesOf(session)).containsExactly("search", "describe", "call");
    assertThat(results.path("all").findValuesAsText("name"))
        .containsExactly("batch", "diagnostics", "rename", "format", "regions");
    assertThat(results.at("/found/items/0/name").asText()).isEqualTo("diagnostics");
    assertThat(results.at("/described/tool/inputSchema/required")).hasToString("[\"path\"]");
    assertThat(results.at("/regions/result/items")).hasSize(1);
    assertThat(results.at("/refused/error/code").asText()).isEqualTo("read_only");
    assertThat(project.resolve("data.md")).content().contains("{\"a\":1}");
    assertPassesTheLinter(session);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCancelledCallReachesItsServerAndMakesWayForTheNext(boolean overHttp) throws Exception {
    Path asked = top.resolve("asked");
    Files.writeString(
        project.resolve("intarsia.toml"),
        """
        [servers.fake]
        command = ["fake-child"]
        languages = ["perl"]
        request-timeout-ms = 600000
        initialization-options.capabilities.definitionProvider = true
        [servers.fake.initialization-options.on]
        "textDocument/definition" = [{ touch = '%s' }, { await-message = "never" }]
        "textDocument/hover" = [{ await-message = "$/cancelRequest" }, { answer.contents = "Next" }]
        """
            .formatted(asked));
    Files.writeString(project.resolve("a.md"), "```perl\nx = 1\n```\n");
    JsonNode steps =
        json(
            """
            {stuck: {tool: 'definition', input: {path: 'a.md', line: 2, column: 1}, cancel: %s},
             next: {tool: 'hover', input: {path: 'a.md', line: 2, column: 1}}}
            """,
            asked.toString());
    JsonNode session =
        overHttp ? playOverHttp(steps, url -> {}, "--trust") : play(stdio("--trust"), steps);
    assertThat(session.at("/results/next/text").asText()).isEqualTo("Next");
  }

  @Test
  void aRenameIsMadeOnlyToANameOfItsLanguage() throws Exception {
    String page =
        """
        ```ts
        class Cart { #count = 0; size() { return this.#count; } }
        const shop = { open: true };
        shop.open;
        ```
        ```python
        total = 1
        print(total)
        ```
        ```css
        .card { color: var(--ink); --ink: red }
        ```
        ```html
        <section></section>
        ```
        ```sh
        target() { :; }
        target
        ```
        """;
    Path file = Files.writeString(project.resolve("names.md"), page);
    Map<String, List<String>> refused =
        Map.of(
            "shop", List.of("not valid", "class", "a.b", "1st", "a-b", "a;b", " shop2"),
            "total", List.of("not valid", "lambda", "$total"),
            ".card", List.of(".not valid"),
            "section", List.of("a b"),
            "target", List.of("not valid", "a;b"));
    Map<String, String> made =
        Map.of(
            "shop", "$größe",
            "#count", "#amount",
            "open", "delete",
            "total", "合計",
            ".card", ".price-tag",
            "--ink", "--ink-2",
            "section", "my-element",
            "target", "deploy-all");
    ObjectNode steps = json("{}");
    BiConsumer<String, String> rename =
        (symbol, name) ->
            steps.set(
                symbol + name,
                json(
                    "{tool: 'rename', input: {path: 'names.md', symbol: %s, newName: %s, apply: true}}",
                    symbol, name));
    refused.forEach((symbol, names) -> names.forEach(name -> rename.accept(symbol, name)));
    made.forEach(rename);

    JsonNode results = play(stdio("--trust"), steps).path("results");

    refused.forEach(
        (symbol, names) ->
            names.forEach(
                name ->
                    assertThat(results.path(symbol + name).path("error").toString())
                        .as("%s to %s: %s", symbol, name, results.path(symbol + name))
                        .contains("invalid_input", "as a name")));
    for (Map.Entry<String, String> each : made.entrySet()) {
      page = page.replace(each.getKey(), each.getValue());
    }
    assertThat(file).as("after %s", results).hasContent(page);
  }

  @Test
  void aClientOfANewerRevisionIsToldWhichAreServedAndCanFallBack() throws Exception {
    Path requests =
        Files.writeString(
            top.resolve("requests"),
            """
            {"jsonrpc": "2.0", "id": 1, "method": "server/discover", "params": {%1$s}}
            {"jsonrpc": "2.0", "id": 2, "method": "tools/list", "params": {%1$s}}
            {"jsonrpc": "2.0", "id": 3, "method": "initialize", "params": {"protocolVersion": \
            "2026-07-28", "capabilities": {}, "clientInfo": {"name": "test", "version": "1"}}}
            """
                .formatted(
                    "\"_meta\": {\"io.modelcontextprotocol/protocolVersion\": \"2026-07-28\"}"));
    String answers =
        Product.run(
                Product.command("mcp").directory(project.toFile()).redirectInput(requests.toFile()))
            .assertExit(0)
            .out();
    assertThat(answers.lines().sorted())
        .satisfiesExactly(
            probe -> assertThat(probe).contains("-32601", "2024-11-05", "2025-11-25"),
            call -> assertThat(call).contains("-32600", "2024-11-05", "2025-11-25"),
            handshake -> assertThat(handshake).contains("\"protocolVersion\":\"2025-11-25\""));
  }

  @Test
  void theListThatClearsAClosedFileIsNoReportOnItOpenedAgain() throws Exception {
    // A real server's comes late only by chance, so this one holds it back until the next opening.
    Files.writeString(
        project.resolve("intarsia.toml"),
        """
        [servers.fake]
        command = ["fake-child"]
        languages = ["perl"]
        clears-on-close = true
        [[servers.fake.initialization-options.on."textDocument/didOpen"]]
        notify = "textDocument/publishDiagnostics"
        params = { uri = "{{uri}}", diagnostics = [] }
        [[servers.fake.initialization-options.on."textDocument/didOpen"]]
        notify = "textDocument/publishDiagnostics"
        params = { uri = "{{uri}}", diagnostics = [{ range = "0:0-0:1", message = "Wrong" }] }
        """);
    Files.writeString(project.resolve("a.pl"), "x\n");
    JsonNode steps =
        json(
            """
            {first: {tool: 'hover', input: {path: 'a.pl', line: 1, column: 1}},
             again: {tool: 'diagnostics', input: {path: 'a.pl', fields: ['message']}}}
            """);
    assertThat(play(stdio("--trust"), steps).at("/results/again"))
        .isEqualTo(json("{items: [{message: 'Wrong'}]}"));
  }

  @Test
  void theSameToolsAreCommandsButAnUntrustedProjectsScriptsAreNot() throws Exception {
    assertThat(
            Json.STRICT.readTree(
                run("call", "regions", "path=guide.md", "limit=1", "fields=line")
                    .assertExit(0)
                    .out()))
        .isEqualTo(json("{items: [{line: 4}], omitted: {items: 1}}"));
    assertThat(run("call", "script_list_blocks").assertExit(2).err())
        .contains("intarsia trust", "[unknown_command]");
  }

  @Test
  void theManualsExampleAddsAToolFromAJar() throws Exception {
    String manual = Files.readString(Product.CHECKOUT.resolve("docs/mcp.md"));
    int start = manual.indexOf("public final class Counting");
    Path source =
        Files.writeString(
            top.resolve("Counting.java"),
            "import java.util.*; import org.intarsia.server.commands.*;"
                + manual.substring(start, manual.indexOf("```", start)));
    Path classes = top.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.intarsia.server.commands.CommandProvider"),
        "Counting");
    Path home = top.resolve("home");
    Path jar = Files.createDirectories(home.resolve("handlers")).resolve("counting.jar");
    String lib = Product.CHECKOUT.resolve("server/target/intarsia/lib") + "/*";
    Product.run(
            new ProcessBuilder("javac", "-cp", lib, "-d", classes.toString(), source.toString()))
        .assertExit(0);
    Product.run(new ProcessBuilder("jar", "cf", jar.toString(), "-C", classes.toString(), "."))
        .assertExit(0);

    ProcessBuilder call =
        Product.command("call", "count_lines", "path=data.md").directory(project.toFile());
    call.environment().put("INTARSIA_HOME", home.toString());
    assertThat(Json.STRICT.readTree(Product.run(call).assertExit(0).out()))
        .isEqualTo(json("{lines: 4}"));
  }

  private void assertPassesTheLinter(JsonNode session) throws Exception {
    ObjectNode list = json("{tools: %s}", session.path("tools"));
    list.withArrayProperty("tools")
        .add(json("{name: 'undescribed', inputSchema: {type: 'object'}}"));
    String text = list.toPrettyString();
    Path file = Files.writeString(top.resolve("tools.json"), text);
    Path strict = Files.writeString(top.resolve("strict.toml"), "handlers.mcp.preset = 'strict'");
    JsonNode report =
        Json.STRICT.readTree(
            run("check", file.toString(), "--format=json", "--config=" + strict)
                .assertExit(1)
                .out());
    long control = text.lines().takeWhile(line -> !line.contains("undescribed")).count() - 1;
    assertThat(report.at("/files/0/diagnostics"))
        .isNotEmpty()
        .allMatch(each -> each.at("/range/start/line").asInt() >= control);
  }

  private static int statusOf(String url, String... headers) throws Exception {
    String ping = json("{jsonrpc: '2.0', id: 1, method: 'ping'}").toString();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .headers(headers)
            .POST(HttpRequest.BodyPublishers.ofString(ping))
            .build();
    return HttpClient.newHttpClient()
        .send(request, HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }

  private static List<String> namesOf(JsonNode session) {
    return session.path("tools").valueStream().map(tool -> tool.path("name").asText()).toList();
  }

  private static ObjectNode stdio(String option) {
    return json("{command: %s, args: ['mcp', %s]}", Product.command().command().get(0), option);
  }

  private JsonNode playOverHttp(JsonNode steps, ThrowingConsumer<String> withUrl, String... options)
      throws Exception {
    ProcessBuilder command = Product.command("mcp", "--http=0").directory(project.toFile());
    command.command().addAll(List.of(options));
    command.environment().put("INTARSIA_TOKEN", "sesame");
    Process server = command.start();
    try {
      String url =
          server
              .errorReader()
              .lines()
              .filter(line -> line.startsWith("Listening"))
              .findFirst()
              .orElseThrow()
              .split(" ", -1)[2];
      withUrl.accept(url);
      return play(json("{url: %s, token: 'sesame'}", url), steps);
    } finally {
      Product.stop(server);
    }
  }

  private JsonNode play(ObjectNode connection, JsonNode steps) throws Exception {
    Path plan =
        Files.writeString(top.resolve("plan.json"), connection.set("steps", steps).toString());
    ProcessBuilder node =
        Product.command()
            .command(
                "node",
                Product.TESTS.resolve("mcp/client.mjs").toString(),
                Npm.judges().toString(),
                plan.toString());
    return Json.STRICT.readTree(Product.run(node.directory(project.toFile())).assertExit(0).out());
  }

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.command(arguments).directory(project.toFile()));
  }
}
