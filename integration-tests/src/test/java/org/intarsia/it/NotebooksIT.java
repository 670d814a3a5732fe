package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jupyter notebooks against Pyright and Ruff: cell by cell in an editor, and as files. */
class NotebooksIT {
  private static final String STORED =
      """
      {
       "cells": [
        {"cell_type": "markdown", "metadata": {}, "source": ["#   Rates"]},
        {"cell_type": "code", "metadata": {}, "outputs": [], "source": "import not_installed"},
        {
         "cell_type": "code", "metadata": {},
         "outputs": [{"output_type": "stream", "text": ["a=1\\u00e9"]}],
         "source": [
          "%time pass\\n",
          "rate=1;print('a', rat)"
         ]
        }
       ],
       "metadata": {}, "nbformat": 4, "nbformat_minor": 4
      }
      """;

  @TempDir Path project;

  @BeforeAll
  static void install() throws Exception {
    Product.installChildren();
  }

  @Test
  void checkNamesTheCellAndFormatChangesOnlyItsSource() throws Exception {
    Path file = Files.writeString(project.resolve("a.ipynb"), STORED);
    assertThat(
            Product.run(Product.command("check").directory(project.toFile())).assertExit(1).out())
        .contains("--> a.ipynb:cell 3:2:19", "2 | rate=1;print('a', rat)", " ^^^\n")
        .doesNotContain("not_installed");
    Product.run(Product.command("format", ".").directory(project.toFile())).assertExit(0);
    assertThat(file)
        .hasContent(
            STORED.replace(
                "rate=1;print('a', rat)", "rate = 1\\n\",\n    \"print(\\\"a\\\", rat)"));
  }

  @Test
  void aNameMayComeFromAScriptThatACellRuns() throws Exception {
    Files.writeString(project.resolve("a.ipynb"), STORED.replace("%time pass", "%run rates.py"));
    assertThat(
            Product.run(Product.command("check", "--hints").directory(project.toFile()))
                .assertExit(0)
                .out())
        .contains("\"rat\" is not defined");
  }

  @Test
  void theCellsOfAnEditorSeeEachOther() throws Exception {
    try (RawClient editor = RawClient.intarsia()) {
      open(editor, "{}");
      assertThat(editor.hover(cell(1), 1, 7)).contains("rate: float");
      assertThat(editor.result("textDocument/definition", at(cell(1), 1, 7)))
          .containsExactly(json("{uri: %s, range: %s}", cell(0), range(1, 0, 4)));

      JsonNode changes =
          editor
              .result("textDocument/rename", at(cell(1), 1, 7).put("newName", "tax"))
              .path("changes");
      assertThat(changes.path(cell(0)).findValues("range")).containsExactly(range(1, 0, 4));
      assertThat(changes.path(cell(1)).findValues("range")).containsExactly(range(1, 6, 10));

      ObjectNode whole =
          json("{textDocument: {uri: %s}, options: {tabSize: 4, insertSpaces: true}}", cell(1));
      assertThat(editor.result("textDocument/formatting", whole))
          .containsExactly(json("{range: %s, newText: ' '}", range(1, 11, 11)));
      assertThat(editor.result("textDocument/documentSymbol", whole).findValuesAsText("name"))
          .containsExactly("net");

      JsonNode item =
          editor
              .result("textDocument/completion", at(cell(1), 1, 9))
              .path("items")
              .valueStream()
              .filter(each -> each.path("label").asText().equals("rate"))
              .findFirst()
              .orElseThrow();
      assertThat(editor.result("completionItem/resolve", item).toString()).contains("rate: float");
    }
  }

  @Test
  void diagnosticsFollowEditsAndTheOrderOfCells() throws Exception {
    try (RawClient editor = RawClient.intarsia()) {
      open(editor, "{textDocument: {diagnostic: {}}}");
      change(
          editor,
          1,
          json(
              "{textContent: [{document: {uri: %s, version: 1}, changes: [{range: %s, text: 'tax'}]}]}",
              cell(0), range(1, 0, 4)));
      JsonNode published;
      do {
        published = editor.take("textDocument/publishDiagnostics").path("params");
      } while (!published.toString().contains("reportUndefinedVariable"));
      assertThat(published.path("uri").asText()).isEqualTo(cell(1));
      assertThat(published.path("diagnostics").findValues("range")).contains(range(1, 6, 10));

      change(
          editor,
          2,
          json(
              "{structure: {array: {start: 0, deleteCount: 1, cells: [{kind: 2, document: %1$s}]},"
                  + " didOpen: [{uri: %1$s, languageId: 'python', version: 0, text: 'rate = 2'}]}}",
              cell(2)));
      assertThat(
              editor
                  .result("textDocument/diagnostic", json("{textDocument: {uri: %s}}", cell(1)))
                  .toString())
          .doesNotContain("reportUndefinedVariable");
      assertThat(
              editor.result("textDocument/definition", at(cell(1), 1, 7)).findValuesAsText("uri"))
          .containsExactly(cell(2));
    }
  }

  private void open(RawClient editor, String capabilities) {
    JsonNode offered =
        editor.initialize(
            project,
            json(capabilities).set("notebookDocument", json("{synchronization: {}}")),
            json("{}"));
    assertThat(offered.toString()).contains("notebookDocumentSync");
    editor.notify(
        "notebookDocument/didOpen",
        json(
            "{notebookDocument: {uri: %1$s, version: 0, cells: [{kind: 2, document: %2$s}, {kind: 2, document: %3$s}]},"
                + " cellTextDocuments: [{uri: %2$s, languageId: 'python', version: 0, text: %4$s},"
                + " {uri: %3$s, languageId: 'python', version: 0, text: %5$s}]}",
            notebook(), cell(0), cell(1), "gross=1\nrate = 0.2", "net = 1\nprint(rate,net)"));
  }

  private void change(RawClient editor, int version, JsonNode cells) {
    editor.notify(
        "notebookDocument/didChange",
        json(
            "{notebookDocument: {uri: %s, version: %s}, change: {cells: %s}}",
            notebook(), version, cells));
  }

  private String notebook() {
    return project.resolve("a.ipynb").toUri().toString();
  }

  private String cell(int number) {
    return "vscode-notebook-cell:" + project.resolve("a.ipynb") + "#" + number;
  }

  private static JsonNode range(int line, int from, int to) {
    return json(
        "{start: {line: %1$s, character: %2$s}, end: {line: %1$s, character: %3$s}}",
        line, from, to);
  }
}
