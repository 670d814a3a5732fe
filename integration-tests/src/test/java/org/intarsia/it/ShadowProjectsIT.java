package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Blocks of Go, Rust and Java against their real servers, in the projects of {@code
 * src/test/shadows}.
 */
@Tag("catalog")
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShadowProjectsIT {
  private static final Path SHADOWS = Product.TESTS.resolve("shadows");

  @TempDir Path project;

  @BeforeAll
  static void install() throws Exception {
    Product.installRarerChildren();
  }

  @Test
  void aRenameReachesClosedPagesAndDocComments() throws Exception {
    run(
            "script",
            "--quiet",
            "--trust",
            "--timeout=300",
            SHADOWS.resolve("closed-docs.yaml").toString())
        .assertExit(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"go", "rust", "java"})
  void anEditorGetsTheFeaturesOfAFile(String language) throws Exception {
    List<Path> before = filesIn(SHADOWS.resolve(language));
    run("script", "--quiet", "--timeout=300", SHADOWS.resolve(language + ".yaml").toString())
        .assertExit(0);
    assertThat(filesIn(SHADOWS.resolve(language))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"go", "rust", "java"})
  void eachBlockGetsWhatItsHeadingSays(String language) throws Exception {
    copy(language, "");
    Map<String, String> outcomes = new LinkedHashMap<>();
    String outcome = "";
    for (String row : Files.readAllLines(SHADOWS.resolve(language + ".txt"))) {
      if (row.startsWith("== ")) {
        outcome = row.substring(3, row.indexOf(':'));
      } else if (!row.isEmpty() && !outcome.isEmpty()) {
        String page = "docs/" + outcomes.size() + ".md";
        String fence = "```" + language;
        write(
            page,
            (fence + (row.startsWith(",") ? "" : "⏎") + row + "⏎```⏎")
                .replace("⏎F ", "⏎```⏎⏎" + fence + "⏎")
                .replace('⏎', '\n'));
        outcomes.put(page, outcome + ": " + row);
      }
    }

    JsonNode report = check("docs");

    List<String> actual = new ArrayList<>();
    outcomes.forEach(
        (page, expected) -> {
          List<Integer> loud =
              on(report, "files", page)
                  .flatMap(file -> file.path("diagnostics").valueStream())
                  .map(each -> each.path("severity").asInt())
                  .filter(severity -> severity <= 2)
                  .toList();
          boolean isSkipped = on(report, "skipped", page).findAny().isPresent();
          String kind =
              loud.equals(List.of(1))
                  ? "error"
                  : !loud.isEmpty() ? loud.toString() : isSkipped ? "skipped" : "fine";
          actual.add(kind + expected.substring(expected.indexOf(':')));
        });
    assertThat(actual).containsExactlyElementsOf(outcomes.values());
  }

  @Test
  void aGoWorkspaceIsSeenFromAFolderInNoModule() throws Exception {
    copy("go", "shop");
    write("bank/go.mod", "module example.org/bank\n\ngo 1.21\n");
    write("bank/bank.go", "package bank\n\nfunc Pay() {}\n");
    write("go.work", "go 1.21\n\nuse (\n\t./shop // The first.\n\tbank\n)\n");
    write("README.md", "```go\nbank.Pay()\nbank.Borrow()\nshop.NewBasket()\n```\n");

    assertThat(errors(check("README.md")))
        .containsExactly("undefined: bank.Borrow", "undefined: shop.NewBasket");
  }

  @Test
  void aTrustedCargoWorkspaceHasItsMacrosAndBuildScriptsRunOutsideItsTree() throws Exception {
    write("Cargo.toml", "[workspace]\nmembers = [\"bank\", \"derive\"]\nresolver = \"2\"\n");
    write(
        "derive/Cargo.toml",
        "[package]\nname = \"bank-derive\"\nedition = \"2021\"\n[lib]\nproc-macro = true\n");
    write(
        "derive/src/lib.rs",
        """
        use proc_macro::TokenStream;
        #[proc_macro_derive(Open)]
        pub fn open(_: TokenStream) -> TokenStream { "impl Bank { pub fn open() -> Bank { Bank } }".parse().unwrap() }
        """);
    write(
        "bank/Cargo.toml",
        "[package]\nname = \"bank\"\nedition = \"2021\"\n[dependencies]\nbank-derive = { path = \"../derive\" }\n");
    write(
        "bank/build.rs",
        """
        fn main() {
            let file = std::env::var("OUT_DIR").unwrap() + "/made.rs";
            std::fs::write(file, "impl Bank { pub fn pay(self) -> Bank { self } }").unwrap();
        }
        """);
    write(
        "bank/src/lib.rs",
        "#[derive(bank_derive::Open)]\npub struct Bank;\ninclude!(concat!(env!(\"OUT_DIR\"), \"/made.rs\"));\n");
    write("bank/README.md", "```rust\nbank::Bank::open().pay().borrow_money();\n```\n");

    assertThat(errors(check("--trust", "bank/README.md")))
        .containsExactly("no method `borrow_money` on type `Bank`");
    assertThat(errors(check("bank/README.md"))).as("with no macros").isEmpty();
  }

  @Test
  void aRustProgramThatIsOpenedAsAFileIsServedByItsOwnProject() throws Exception {
    run("script", "--trust", Product.TESTS.resolve("catalog/rust-analyzer.yaml").toString())
        .assertExit(0);
  }

  @Test
  void aCrateWhoseDependenciesAreNotDownloadedIsStillSeen() throws Exception {
    copy("rust", "");
    Files.writeString(
        project.resolve("Cargo.toml"),
        "\n[dependencies]\nitoa = \"999\"\n",
        StandardOpenOption.APPEND);
    write("README.md", "```rust\nshop::Cart::new().pay();\n```\n");

    Product.Outcome outcome = run("check", "README.md").assertExit(1);

    assertThat(outcome.out()).contains("no method `pay`");
    assertThat(outcome.err()).contains("cargo fetch");
  }

  @Test
  void withNoProjectBlocksSeeTheStandardLibraryAndTheEditorSeesProgress() throws Exception {
    try (RawClient editor = new RawClient(command("--stdio"))) {
      editor.initialize(project, json("{window: {workDoneProgress: true}}"), json("{}"));
      String uri =
          editor.open(
              project.resolve("a.md"),
              """
              ```go
              import "strings"
              strings.ToUpper("a")
              ```
              ```rust
              "a".to_uppercase();
              ```
              ```java
              "a".toUpperCase();
              ```
              """);

      assertThat(editor.result("textDocument/hover", RawClient.at(uri, 2, 10)).toString())
          .contains("func strings.ToUpper");
      assertThat(editor.result("textDocument/hover", RawClient.at(uri, 5, 6)).toString())
          .contains("-> String");
      assertThat(editor.result("textDocument/hover", RawClient.at(uri, 8, 6)).toString())
          .contains("String.toUpperCase");
      assertThat(editor.take("$/progress").at("/params/value/title").asText())
          .endsWith("loading the project");
      assertThat(filesIn(project)).containsExactly(project);
    }
  }

  @Test
  void aServerThatIsStillLoadingFailsTheCheck() throws Exception {
    write("README.md", "```rust\nlet a = 1;\n```\n");
    Path config =
        write(
            "slow.toml",
            "[servers.rust-analyzer]\ncommand = [\"fake-child\"]\nstartup-timeout-ms = 5000\n");

    assertThat(run("check", "--config=" + config, "README.md").assertExit(2).err())
        .contains("has not loaded the project");
  }

  @Test
  void doctorNamesAMissingToolchain() throws Exception {
    Path config =
        write(
            "bare.toml",
            "[servers.gopls]\ncommand = [\"%s\"]\nenv = { PATH = \"%s\" }\n"
                .formatted(MarkedProject.EXTRAS.resolve("bin/gopls"), project));

    assertThat(run("doctor", "--config=" + config).out())
        .contains("It needs `go`", "https://go.dev/dl");
  }

  /** Also sees to it that nothing is written into the project. */
  private JsonNode check(String... arguments) throws Exception {
    List<Path> before = filesIn(project);
    ProcessBuilder command = command("check", "--format=json");
    command.command().addAll(List.of(arguments));
    Product.Outcome outcome = Product.run(command);
    assertThat(outcome.exitCode()).as(outcome.err()).isLessThan(2);
    assertThat(filesIn(project)).isEqualTo(before);
    return Json.STRICT.readTree(outcome.out());
  }

  private static List<String> errors(JsonNode report) {
    return report
        .path("files")
        .valueStream()
        .flatMap(file -> file.path("diagnostics").valueStream())
        .filter(each -> each.path("severity").asInt() == 1)
        .map(each -> each.path("message").asText())
        .toList();
  }

  private static Stream<JsonNode> on(JsonNode report, String list, String page) {
    return report.path(list).valueStream().filter(each -> each.path("path").asText().equals(page));
  }

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(command(arguments));
  }

  private ProcessBuilder command(String... arguments) {
    ProcessBuilder command = Product.command(arguments).directory(project.toFile());
    command.environment().compute("PATH", (name, path) -> MarkedProject.withExtras(path));
    return command;
  }

  private void copy(String language, String folder) throws IOException {
    Path from = SHADOWS.resolve(language);
    for (Path file : filesIn(from).stream().filter(Files::isRegularFile).toList()) {
      write(Path.of(folder).resolve(from.relativize(file)).toString(), Files.readString(file));
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }
}
