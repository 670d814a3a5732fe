package org.intarsia.server.front.setup;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.BooleanNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intarsia.server.config.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

class SetupTest {
  private static final List<String> EDITORS = EditorSetup.EDITORS;

  @TempDir Path home;

  @ParameterizedTest
  @FieldSource("EDITORS")
  void aSecondRunChangesNothingAndAMovedPackageIsFollowed(String editor) throws IOException {
    assertThat(write(editor, "/opt/old")).isNotEmpty();
    assertThat(write(editor, "/opt/old")).isEmpty();
    write(editor, "/opt/new");
    StringBuilder all = new StringBuilder();
    for (SetupChange change : setup(editor, "/opt/new").changes()) {
      all.append(Files.readString(change.file()));
    }
    assertThat(all).contains("/opt/new/bin/intarsia").doesNotContain("/opt/old");
  }

  @Test
  void jsonKeepsItsCommentsAndIndentation() {
    assertThat(set("// mine\n{\n\t\"a\": {\n\t\t\"x\": 1 // one, really\n\t},\n}\n"))
        .isEqualTo(
            "// mine\n{\n\t\"a\": {\n\t\t\"x\": 1, // one, really\n\t\t\"b\": true\n\t},\n}\n");
    assertThat(set("{\"s\": \"😀\\\"\", /* } */}"))
        .isEqualTo("{\"s\": \"😀\\\"\", /* } */\n  \"a\": {\n    \"b\": true\n  }\n}");
    assertThat(set("// empty")).isEqualTo("// empty\n\n{\n  \"a\": {\n    \"b\": true\n  }\n}\n");
    assertThat(set("{\"a\":{\"b\":1,\"b\":null}}")).isEqualTo("{\"a\":{\"b\":1,\"b\":true}}");
  }

  @Test
  void aLongFileIsMergedAtTheRightPlace() {
    String head = "{\"s\": \"" + "x".repeat(100_000) + "\", \"a\": {\"b\": ";
    assertThat(set(head + "\"old\"}}")).isEqualTo(head + "true}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"a\": ", "[]", "{\"a\": 1}", "{} {}"})
  void jsonThatCannotBeAddedToIsRefused(String text) {
    assertThatThrownBy(() -> set(text)).isInstanceOf(UnmergeableException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          language-servers = ["ltex"] # mine | language-servers = ["intarsia", "ltex"] # mine
          language-servers = []              | language-servers = ["intarsia"]
          auto-format = true                 | language-servers = ["intarsia", "marksman",
          """)
  void helixKeepsTheUsersOwnServers(String line, String expected) {
    String others = "[[language]]\nname = \"rust\"\nlanguage-servers = [\"ra\"]\n\n[[language]]\n";
    String merged = HelixLanguages.merge(others + "name = \"markdown\"\n" + line, "\"/i\"");
    assertThat(merged).startsWith(others + "name = \"markdown\"\n" + expected);
    assertThat(Toml.parse(merged).getString("language-server.intarsia.command")).isEqualTo("/i");
  }

  @Test
  void helixHandsTheServersBehindIntarsiaTheFeaturesThatOnlyTheFirstGets() {
    String merged =
        HelixLanguages.merge(
            """
            [[language]]
            name = "markdown"
            language-servers = [{ name = "marksman", except-features = ["format"] }, "unknown"]
            """,
            "\"/i\"");
    TomlTable servers = Toml.parse(merged).getTable("language-server.intarsia.config.servers");
    assertThat(servers.keySet()).containsExactly("marksman");
    assertThat(servers.getArray("marksman.command").toList()).containsExactly("marksman", "server");
    assertThat(servers.getTable("marksman.features").keySet())
        .contains("hover", "diagnostics", "formatting")
        .doesNotContain("rename");
    assertThat(HelixLanguages.merge(merged, "\"/i\"")).isEqualTo(merged);
  }

  @Test
  void aPathStaysTextWhateverItHolds() throws IOException {
    write("helix", "/a \"b\" \\c");
    assertThat(
            Toml.parse(home.resolve(".config/helix/languages.toml"))
                .getString("language-server.intarsia.command"))
        .isEqualTo("/a \"b\" \\c/bin/intarsia");
  }

  @Test
  void aLinkedFileKeepsItsLinkEncodingAndPermissionsAndNoBackupIsOverwritten() throws IOException {
    String old = "\uFEFF(setq a 1)\r\n";
    Path real = Files.writeString(home.resolve("dotfile"), old, UTF_16LE);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(home.resolve(".emacs"), real);
    Files.writeString(home.resolve(".emacs.bak"), "older");
    write("emacs", "/opt/i");
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(real, UTF_16LE)).startsWith(old).endsWith("intarsia setup\r\n");
    assertThat(Files.getPosixFilePermissions(real)).hasSize(2);
    assertThat(home.resolve(".emacs.bak")).hasContent("older");
    assertThat(Files.readString(home.resolve(".emacs.bak2"), UTF_16LE)).isEqualTo(old);
  }

  @Test
  void aBrokenFileIsNamedWithItsLine() throws IOException {
    Path folder = Files.createDirectories(home.resolve(".config/zed"));
    Files.writeString(folder.resolve("settings.json"), "{\n\"a\" 1}");
    assertThatThrownBy(() -> write("zed", "/opt/i"))
        .isInstanceOf(UnmergeableException.class)
        .hasMessageContaining("settings.json: It is not valid JSON on line 2.");
  }

  private static String set(String text) {
    return JsonSettings.set(text, List.of("a", "b"), BooleanNode.TRUE);
  }

  private EditorSetup setup(String editor, String root) {
    var invocation = new Invocation(null, false, false, null, Map.of("HOME", home.toString()));
    return EditorSetup.of(editor, new SetupPaths(Path.of(root), invocation, "Linux")).orElseThrow();
  }

  private List<String> write(String editor, String root) throws IOException {
    List<String> done = new ArrayList<>();
    setup(editor, root).write(done::add);
    return done;
  }
}
