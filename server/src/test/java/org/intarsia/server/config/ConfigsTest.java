package org.intarsia.server.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.catalog.ServerSpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String RUNS_THINGS =
      """
      [servers.pyright]
      command = ["./tools/marker"]
      env = { PYTHONPATH = "." }
      settings.python.pythonPath = "./marker"
      initialization-options = { a = 1 }
      install.command = ["marker"]
      ignore-diagnostics = ["x", 2304]
      [servers.own]
      url = "tcp://127.0.0.1:7000"
      languages = ["go"]
      [servers.css]
      enabled = false
      [languages.python]
      aliases = ["sage"]
      """;

  @TempDir Path home;
  private Path project;

  @BeforeEach
  void makeProject() throws IOException {
    project = Files.createDirectories(home.resolve("project"));
  }

  @Test
  void theCatalogFollowsTheSchema() {
    ObjectNode tree = JSON.createObjectNode().set("servers", Catalog.builtIn().entries());
    tree.findParents("install")
        .forEach(entry -> ((ObjectNode) entry).withObjectProperty("install").remove("name"));

    List<ConfigProblem> problems = new ArrayList<>();
    Schema.check(Layer.empty(null).withTree(tree), problems::add);
    assertThat(problems).isEmpty();
  }

  @Test
  void laterLayersWinKeyByKey() throws IOException {
    write(
        ".config/intarsia/config.toml",
        "[servers.pyright]\nsettings.k = {a=1, b=1, c=1, d=1, e=1}");
    write("project/intarsia.toml", "[servers.pyright]\nsettings.k = {b=2, c=2, d=2, e=2}");
    Path named = write("named.toml", "[servers.pyright]\nsettings.k = {c=3, d=3, e=3}");
    Configs configs = new Configs(new Invocation(named, true, false, null, env()));
    configs.setInitializationOptions(
        json("{'servers':{'pyright':{'settings':{'k':{'d':4,'e':4}}}}}"));
    configs.setEditorSettings(
        json("{'intarsia':{'servers':{'pyright':{'settings':{'k':{'e':5}}}}}}"));
    ServerSpec pyright = server(configs, project.resolve("docs"), "pyright");
    assertThat(pyright.settings().get("k")).isEqualTo(json("{'a':1,'b':2,'c':3,'d':4,'e':5}"));
    assertThat(pyright.command()).containsExactly("pyright-langserver", "--stdio");
    assertThat(configs.takeProblems()).isEmpty();
  }

  @Test
  void anUntrustedProjectKeepsOnlyWhatRunsNothingAndIsMentionedOnce() throws IOException {
    write("project/intarsia.toml", RUNS_THINGS);
    Configs configs = configs(false);
    ServerSpec pyright = server(configs, project, "pyright");
    assertThat(pyright)
        .usingRecursiveComparison()
        .ignoringFields("diagnostics.ignored")
        .isEqualTo(server(configs, home, "pyright"));
    assertThat(pyright.diagnostics().ignored()).containsExactly("x", "2304");
    assertThat(configs.forFolder(project).servers())
        .extracting(ServerSpec::id)
        .doesNotContain("own", "css");
    assertThat(configs.forFolder(project).languages().idOf("sage")).isEqualTo("python");
    assertThat(configs.takeProblems())
        .singleElement()
        .matches(notice -> !notice.isError() && notice.message().contains("intarsia trust"));
    configs.reload();
    configs.forFolder(project.resolve("docs"));
    assertThat(configs.takeProblems()).isEmpty();
  }

  @Test
  void trustCoversAFolderAndWhatIsBelowButNotItsNeighbourOrALinkOut() throws IOException {
    write("project/intarsia.toml", RUNS_THINGS);
    Path neighbour = Files.createDirectory(home.resolve("project2"));
    Path link = Files.createSymbolicLink(project.resolve("out"), neighbour);
    new TrustList(home.resolve(".local/share/intarsia")).add(project);
    Configs configs = configs(false);
    assertThat(server(configs, project.resolve("docs"), "pyright").command())
        .containsExactly(project.resolve("tools/marker").toString());
    assertThat(configs.forFolder(neighbour).trusted()).isFalse();
    assertThat(configs.forFolder(link).trusted()).isFalse();
  }

  @Test
  void precautionsWinOverTheUsersConfigAndFollowAProgramToAnotherId() throws IOException {
    write(
        ".config/intarsia/config.toml",
        """
        [servers.go]
        command = ["/opt/bin/gopls"]
        languages = ["go"]
        env.GOTOOLCHAIN = "auto"
        [servers.zls]
        command = ["zls"]
        languages = ["zig"]
        """);
    assertThat(server(configs(false), project, "go").env()).containsEntry("GOTOOLCHAIN", "local");
    assertThat(server(configs(true), project, "go").env()).containsEntry("GOTOOLCHAIN", "auto");
    assertThat(server(configs(true), project, "go").precautions()).isNull();
    assertThat(server(configs(false), project, "zls").precautions()).isNull();
  }

  @Test
  void aFilterThatNeedsBacktrackingNeedsTrust() throws IOException {
    write(
        "project/intarsia.toml",
        "servers.css.example-hints = ['/a+/', '/(?<!a)b/', '/a/ in /(b)\\1/', '/((a{999}){999}){999}/']");
    Configs configs = configs(false);
    assertThat(server(configs, project, "css").diagnostics().exampleHints())
        .containsExactly("/a+/");
    assertThat(configs.takeProblems())
        .singleElement()
        .matches(notice -> notice.message().contains("example-hints.1` and 2 more"));
    assertThat(server(configs(true), project, "css").diagnostics().exampleHints()).hasSize(4);
  }

  @Test
  void aRegionRuleThatWouldFillTheMemoryIsAMistake() throws IOException {
    write(
        "project/intarsia.toml",
        "regions = [{files = ['*'], language = 'sql', begin = '((a{999}){999}){999}', end = 'a{999}b{999}'}]");
    Configs configs = configs(false);
    configs.forFolder(project);
    assertThat(configs.takeProblems())
        .extracting(ConfigProblem::message)
        .anyMatch(message -> message.contains("begin` repeats too much"))
        .noneMatch(message -> message.contains("end` repeats"));
  }

  @Test
  void trustInAFolderDoesNotCoverAConfigAboveIt() throws IOException {
    write("intarsia.toml", RUNS_THINGS);
    write(
        ".local/share/intarsia/trust.json",
        "{\"version\": 1, \"folders\": [\"" + project.toRealPath() + "\"]}");
    Configs configs = configs(false);
    assertThat(configs.forFolder(project).trusted()).isTrue();
    assertThat(server(configs, project, "pyright").env()).isEmpty();
  }

  @Test
  void theEditorTrustsOnlyThroughInitializationOptionsAndOnlyItsWorkspace() throws IOException {
    Configs configs = configs(false);
    configs.setEditorSettings(json("{'trusted':true}"));
    assertThat(configs.forFolder(project).trusted()).isFalse();
    configs.setInitializationOptions(json("{'trusted':true}"));
    configs.setWorkspaceFolders(List.of(project));
    assertThat(configs.forFolder(project.resolve("docs")).trusted()).isTrue();
    assertThat(configs.forFolder(home.resolve("Downloads")).trusted()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [servers.css]⏎comand = ["x"]          | 2: `servers.css.comand` is not a known key. Did you mean `command`?
          [servers.css]⏎requestTimeoutMs = 5    | 2: `servers.css.requestTimeoutMs` is not a known key. Did you mean `request-timeout-ms`?
          ⏎[server.css]                         | 2: `server` is not a known key. Did you mean `servers`?
          [servers.css]⏎command = "x --stdio"   | 2: `servers.css.command` must be a list such as
          [servers.css]⏎command = [⏎"x",⏎1]     | 4: `servers.css.command.1` must be a string, not a whole number.
          [servers.css]⏎command = []            | 2: `servers.css.command` must not be empty.
          [servers.css]⏎request-timeout-ms = 0  | 2: `servers.css.request-timeout-ms` must be from 1 to
          [servers.css]⏎features.hovre = false  | 2: `servers.css.features.hovre` is not a known key. Did you mean `hover`?
          [servers.css]⏎snippet-noise = ["/(/"] | 2: `servers.css.snippet-noise.0` is not a valid pattern
          [servers.css]⏎url = "tcp://localhost" | 2: `servers.css.url` must look like tcp://HOST:PORT
          [servers.pyrigth]⏎priority = 1        | 1: `servers.pyrigth` is not in the catalog, so it needs `command` or `url`. Did you mean `pyright`?
          [servers.own]⏎command = ["x"]         | 1: `servers.own` needs `languages`
          [languages.c]⏎scope = "share"         | 2: `languages.c.scope` cannot be "share". Did you mean `shared`?
          ⏎[[regions]]⏎language = "sql"         | 2: `regions.0` needs the key `files`.
          [[regions]]⏎files = ["*"]⏎language = "c"⏎begin = "a"⏎end = "(?=b)" | 5: `regions.0.end` is not a valid pattern
          version = 2⏎future = 1                | 1: `version` is 2, and Intarsia
          version = 1⏎[servers                  | 2: This is not TOML
          """)
  void aBadConfigNamesItsFileLineAndKey(String content, String expected) throws IOException {
    Path file = write("project/intarsia.toml", content.replace("⏎", "\r\n"));
    Configs configs = configs(true);
    assertThat(configs.forFolder(project).servers()).isNotEmpty();
    assertThat(configs.takeProblems())
        .singleElement()
        .extracting(ConfigProblem::message)
        .asString()
        .startsWith(file + ":" + expected);
  }

  @Test
  void aBrokenFileKeepsItsLastGoodStateAndIsReportedOnce() throws IOException {
    Path file = write("project/intarsia.toml", "[servers.css]\npriority = 77");
    Configs configs = configs(true);
    configs.forFolder(project);
    Files.writeString(file, "[servers.css]\npriority = ");
    for (int told : new int[] {1, 0}) {
      configs.reload();
      assertThat(server(configs, project, "css").priority()).isEqualTo(77);
      assertThat(configs.takeProblems()).hasSize(told);
      assertThat(configs.currentErrors()).extracting(ConfigProblem::line).containsExactly(2);
    }
    Files.writeString(file, "[servers.css]\npriority = 78");
    configs.reload();
    assertThat(server(configs, project, "css").priority()).isEqualTo(78);
    assertThat(configs.currentErrors()).isEmpty();
  }

  @Test
  void aFileInALegacyCodePageIsReadWithANotice() throws IOException {
    Files.writeString(project.resolve("intarsia.toml"), "languages.c.prelude = '// é'", ISO_8859_1);
    Configs configs = configs(false);
    assertThat(configs.forFolder(project).languages().get("c").prelude()).isEqualTo("// é\n");
    assertThat(configs.takeProblems()).singleElement().matches(notice -> !notice.isError());
  }

  @Test
  void aRemoteServerHasItsPathsMadeAbsoluteAndItsLanguagesResolved() throws IOException {
    write(
        "project/intarsia.toml",
        "[servers.far]\n"
            + "url = 'ws://127.0.0.1:7000'\n"
            + "languages = ['Golang']\n"
            + "path-map = {'~/app' = '/srv/app', '.' = '/work'}");
    ServerSpec far = server(configs(true), project, "far");
    assertThat(far.languages()).containsExactly("go");
    assertThat(far.remote().pathMap())
        .isEqualTo(Map.of(home.resolve("app").toString(), "/srv/app", project.toString(), "/work"));
  }

  @Test
  void theCatalogsRecipeStaysOnlyForItsOwnProgram() throws IOException {
    write(
        "project/intarsia.toml",
        "servers.gopls.command = ['gopls', '-v']\n"
            + "servers.pyright.command = ['other']\n"
            + "servers.ruff.install.pip = ['ruff==1.0']");
    Configs configs = configs(true);
    assertThat(server(configs, project, "gopls").recipe()).isNotNull();
    assertThat(server(configs, project, "pyright").recipe()).isNull();
    assertThat(server(configs, project, "ruff").recipe())
        .isEqualTo(
            new Recipe.Packages("config-ruff", Recipe.Manager.PIP, List.of("ruff==1.0"), ""));
  }

  @Test
  void editorSettingsMayHoldNullsAndLuasEmptyTables() throws IOException {
    Configs configs = configs(false);
    configs.setEditorSettings(
        json(
            "{'trace':{},'regions':{},'servers':{'css':{'env':[],'command':null}},'languages':{'py':{'serve-files':false}}}"));
    assertThat(configs.forFolder(null).leftToEditor()).containsExactly("python");
    assertThat(configs.takeProblems()).isEmpty();
  }

  private Configs configs(boolean trust) {
    return new Configs(new Invocation(null, trust, false, null, env()));
  }

  private Map<String, String> env() {
    return Map.of("HOME", home.toString());
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), content);
  }

  private static JsonNode json(String singleQuoted) throws IOException {
    return JSON.readTree(singleQuoted.replace('\'', '"'));
  }

  private static ServerSpec server(Configs configs, Path folder, String id) {
    return configs.forFolder(folder).servers().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
