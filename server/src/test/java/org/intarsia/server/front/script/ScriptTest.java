package org.intarsia.server.front.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.intarsia.mapping.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                             | 1 | the script is empty
          steps: [⏎  - a: b                              | 2 | not valid YAML
          version: 2⏎steps: []                           | 1 | scripts of version 1
          step:⏎- hover: a                               | 1 | unknown key `step`
          steps: []                                      | 1 | the list of steps is empty
          steps:⏎- open: a.md⏎- hoover: a                | 3 | unknown step `hoover`
          steps:⏎- rename: a                             | 2 | `rename` needs `to:`
          steps:⏎- hover: a⏎  hover: b                   | 3 | `hover` is given twice
          steps:⏎- hover: a⏎  is: {$has: b}              | 3 | unknown test `$has`
          steps:⏎- hover: a⏎  is: {$matches: "("}        | 3 | not a regular expression
          steps:⏎- diagnostics: []                       | 2 | put what is expected on the next line
          steps:⏎- open: a.md⏎  text: a ⟦b               | 3 | a ⟦ has no ⟧
          steps:⏎- open: a.md⏎  text: ‸a‸                | 3 | a marker is there twice
          client: fat⏎steps:⏎- hover: a                  | 1 | `fat` is not one of: full, thin
          files:⏎  ../a.md: text⏎steps:⏎- hover: a       | 2 | no path inside the workspace
          workspace: nowhere⏎steps:⏎- hover: a           | 1 | is no folder
          """)
  void aBadScriptNamesItsLineAndTheCause(String text, int line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.yaml"), text.replace("⏎", "\n"));
    assertThatThrownBy(() -> Script.read(file))
        .isInstanceOf(ScriptException.class)
        .hasMessageStartingWith(file + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aScriptWithABomAndCrlfReadsLikeAnyOther(String charset) throws IOException {
    String text =
        "\uFEFFfiles:\r\n  a.md: |\r\n    é ‸a\r\n    ⟦name|b⟧\r\nsteps:\r\n- open: a.md\r\n";
    Path file = Files.writeString(folder.resolve("saved.yaml"), text, Charset.forName(charset));
    assertThat(Script.read(file).files())
        .containsEntry(
            "a.md", new MarkedText("é a\nb\n", Map.of("", Span.at(2), "name", new Span(4, 5))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": 1}                  | {"a": 1.0, "b": 2}          | true
          {"a": 1}                  | {"b": 1}                    | false
          {"a": null}               | {"b": 1}                    | true
          {"a": null}               | {"a": 1}                    | false
          ["x"]                     | [{"label": "x"}]            | true
          ["x"]                     | [{"label": "x"}, "y"]       | false
          ["x", "y"]                | ["y", "x"]                  | false
          []                        | null                        | false
          {"$contains": ["x", "y"]} | ["y", "z", "x"]             | true
          {"$contains": "x"}        | ["xx"]                      | false
          {"$lacks": {"line": 2}}   | [{"line": 1}, {"line": 2}]  | false
          {"$matches": "^b"}        | "ab"                        | false
          """)
  void aPatternNamesSomeKeysAndEveryItem(String pattern, String actual, boolean matches)
      throws IOException {
    assertThat(JsonPatterns.matches(JsonTrees.parse(pattern), JsonTrees.parse(actual)))
        .isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({
    "docs/a.MD, markdown",
    "a.mts, typescript",
    "Dockerfile, dockerfile",
    "a.adoc, asciidoc",
    "a.textile, textile",
    "untitled:Untitled-1, markdown"
  })
  void aFileIsOpenedInTheLanguageOfItsName(String name, String language) {
    assertThat(Buffer.languageOf(name)).isEqualTo(language);
  }

  @Test
  void aSnippetKeepsItsDefaults() {
    assertThat(CompletionList.expanded("f(${1:a ${2:b}}, ${3|x,y|}) {$0} \\$5"))
        .isEqualTo("f(a b, x) {} $5");
  }

  @Test
  void quotesKeepAWordOfTheServerCommandTogether() {
    assertThat(ServerCommand.other("'/my tools/ls'  --name \"a b\" $HOME").words())
        .containsExactly("/my tools/ls", "--name", "a b", "$HOME");
  }
}
