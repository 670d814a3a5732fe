package org.intarsia.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * No server of the catalog runs the code of a {@link MarkedProject} that is not trusted. Each is
 * first run with trust, which proves that its markers can appear, and shows how long that takes.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MarkersIT {
  /** A plain {@code mvn verify} installs none of these. */
  private static final Set<String> RARER =
      Set.of(
          "graphql",
          "sql",
          "toml",
          "dockerfile",
          "vim",
          "ty",
          "gopls",
          "rust-analyzer",
          "jdtls",
          "texlab",
          "r",
          "lua");

  private static final boolean EVERY_WAY = Boolean.getBoolean("markers.every-way");
  private static final Duration PATIENCE = Duration.ofSeconds(120);

  @TempDir Path trusted;
  @TempDir Path untrusted;

  @Test
  void everyServerHasAProjectForEachKindOfCodeThatItsEntryNames() throws IOException {
    for (Map.Entry<String, JsonNode> server : CatalogFiles.byId().entrySet()) {
      JsonNode plans = plansOf(server.getKey());
      assertThat(plans).isNotEmpty();
      assertThat(plans.valueStream().flatMap(plan -> plan.path("runs").valueStream()))
          .as(server.getKey())
          .hasSameElementsAs(server.getValue().at("/untrusted/runs"));
    }
  }

  @ParameterizedTest(name = "{0} {1}", allowZeroInvocations = true)
  @MethodSource("usualServers")
  void aUsualServerRunsNothing(String id, int number, JsonNode plan) throws Exception {
    Product.installChildren();
    runsNothing(id, plan);
  }

  @Tag("catalog")
  @ParameterizedTest(name = "{0} {1}", allowZeroInvocations = true)
  @MethodSource("rarerServers")
  void aRarerServerRunsNothing(String id, int number, JsonNode plan) throws Exception {
    Product.installChildren();
    Product.installRarerChildren();
    runsNothing(id, plan);
  }

  @Tag("php")
  @Test
  void thePhpServerRunsNothing() throws Exception {
    Product.installPhp();
    runsNothing("php", plansOf("php").get(0));
  }

  private void runsNothing(String id, JsonNode plan) throws Exception {
    Duration needed = timeToMarkWithTrust(plan);
    MarkedProject project = new MarkedProject(plan, untrusted);
    String file = plan.get("open").asText();

    editWithoutTrust(id, project, plan, needed);
    assertThat(project.markers()).as("in an editor").isEmpty();
    // All four ways start a server by the same code, and each costs a start of it.
    if (plan.path("editor-only").asBoolean()
        || !(EVERY_WAY || plan.path("every-way").asBoolean())) {
      return;
    }

    Product.Outcome check = Product.run(project.command("check", file));
    assertThat(project.markers()).as("in check").isEmpty();
    String saysInCheck = plan.path("checks").asBoolean(true) ? plan.path("says").asText() : "";
    assertThat(check.err()).contains(saysInCheck);

    assertThat(Product.run(project.command("format", "--check", file)).err()).contains("1 file");
    assertThat(project.markers()).as("in format").isEmpty();

    assertThat(askAsAgent(project, file)).contains(saysInCheck);
    assertThat(project.markers()).as("over MCP").isEmpty();
  }

  private Duration timeToMarkWithTrust(JsonNode plan) throws Exception {
    MarkedProject project = new MarkedProject(plan, trusted);
    Instant start = Instant.now();
    try (RawClient editor = new RawClient(project.command("--stdio", "--trust"))) {
      List<String> uris = open(editor, project, plan);
      String answers;
      do {
        answers = use(editor, project, plan, uris);
      } while (!project.markers().containsAll(project.markersWithTrust())
          && Instant.now().isBefore(start.plus(PATIENCE)));
      assertThat(project.markers())
          .as("with trust, after %s", answers)
          .isEqualTo(project.markersWithTrust());
      assertThat(editor.shownMessages()).noneMatch(text -> text.contains("intarsia trust"));
      return Duration.between(start, Instant.now());
    }
  }

  private static void editWithoutTrust(
      String id, MarkedProject project, JsonNode plan, Duration least) throws Exception {
    String finds = plan.path("finds").asText();
    String says = plan.path("says").asText();
    Instant start = Instant.now();
    try (RawClient editor = new RawClient(project.command("--stdio"))) {
      List<String> uris = open(editor, project, plan);
      String answers;
      boolean isDone;
      do {
        answers = use(editor, project, plan, uris);
        isDone = answers.contains(finds) && editor.shownMessages().toString().contains(says);
      } while (Instant.now().isBefore(start.plus(isDone ? least : PATIENCE)));
      assertThat(project.markers()).as("in an editor").isEmpty();
      assertThat(answers).contains(finds);
      assertThat(editor.child(id).path("state").asText()).isEqualTo("running");
      assertThat(editor.shownMessages())
          // The project's formatter is a loss of its own, which ProjectFormatterIT covers.
          .filteredOn(text -> text.contains("intarsia trust") && !text.contains("chooses Prettier"))
          .hasSize(says.isEmpty() ? 0 : 1)
          .allMatch(text -> text.contains(says));
    }
  }

  private static List<String> open(RawClient editor, MarkedProject project, JsonNode plan)
      throws IOException {
    editor.initialize(
        project.root,
        json("{workspace: {configuration: true, workspaceFolders: true}}"),
        json("{}"));
    List<String> uris = new ArrayList<>();
    for (String key : List.of("open", "also-open")) {
      if (plan.has(key)) {
        Path file = project.root.resolve(plan.get(key).asText());
        uris.add(editor.open(file.toUri().toString(), "", Files.readString(file)));
      }
    }
    return uris;
  }

  /** Does what a user would, and returns all the answers. */
  private static String use(
      RawClient editor, MarkedProject project, JsonNode plan, List<String> uris) throws Exception {
    List<JsonNode> answers = new ArrayList<>();
    for (String uri : uris) {
      JsonNode params =
          RawClient.at(uri, plan.at("/at/0").asInt(1), plan.at("/at/1").asInt(2))
              .set("options", json("{tabSize: 2, insertSpaces: true}"));
      for (String method :
          List.of("diagnostic", "hover", "completion", "documentSymbol", "formatting")) {
        JsonNode answer = editor.response(editor.request("textDocument/" + method, params));
        if (!method.equals("completion")) {
          answers.add(answer);
        }
      }
      editor.notify("textDocument/didSave", json("{textDocument: {uri: %s}}", uri));
    }
    for (JsonNode command : plan.path("commands")) {
      JsonNode params = Json.STRICT.readTree(project.filled(command.toString()));
      answers.add(editor.response(editor.request("workspace/executeCommand", params)));
    }
    Thread.sleep(200);
    return answers.stream().map(JsonNode::toString).collect(Collectors.joining("\n"));
  }

  private static String askAsAgent(MarkedProject project, String file) throws IOException {
    Process server = project.command("mcp").redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (PrintStream in = new PrintStream(server.getOutputStream(), true, UTF_8)) {
      BufferedReader out = server.inputReader(UTF_8);
      in.println(
          json(
              "{jsonrpc: '2.0', id: 0, method: 'initialize', params: {capabilities: {},"
                  + " protocolVersion: '2025-06-18', clientInfo: {name: 'test', version: '1'}}}"));
      assertThat(out.readLine()).contains("serverInfo");
      in.println(json("{jsonrpc: '2.0', method: 'notifications/initialized'}"));
      StringBuilder answers = new StringBuilder();
      for (String tool : List.of("diagnostics", "format")) {
        in.println(
            json(
                "{jsonrpc: '2.0', id: %1$s, method: 'tools/call',"
                    + " params: {name: %1$s, arguments: {path: %2$s}}}",
                tool, file));
        answers.append(Json.STRICT.readTree(out.readLine()).required("result"));
      }
      assertThat(answers).doesNotContain("invalid_", "not_found", "outside_root");
      return answers.toString();
    } finally {
      Product.stop(server);
    }
  }

  static List<Arguments> usualServers() throws IOException {
    return projects(false);
  }

  static List<Arguments> rarerServers() throws IOException {
    return projects(true);
  }

  private static List<Arguments> projects(boolean rarer) throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (String id : CatalogFiles.byId().keySet()) {
      JsonNode plans = plansOf(id);
      for (int i = 0; RARER.contains(id) == rarer && !id.equals("php") && i < plans.size(); i++) {
        if (id.matches(System.getProperty("servers", ".*"))) {
          all.add(Arguments.of(id, i + 1, plans.get(i)));
        }
      }
    }
    return all;
  }

  private static JsonNode plansOf(String id) throws IOException {
    String text = Files.readString(Product.TESTS.resolve("untrusted/" + id + ".yaml"));
    return Json.STRICT.valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
  }
}
