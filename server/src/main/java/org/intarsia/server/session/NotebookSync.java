package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.jupyter.JupyterHandler;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.OpenNotebook;
import org.intarsia.server.core.editor.OpenNotebook.Cell;

/**
 * Follows the editor's {@code notebookDocument} notifications, and keeps each notebook's joined
 * text open.
 */
record NotebookSync(FileLoader files, Documents documents, Editor editor) {
  private static final int MARKUP = 1;

  static String joinedUri(JsonNode params) {
    return OpenNotebook.joinedUri(params.at("/notebookDocument/uri").asText());
  }

  void opened(JsonNode params) {
    Map<String, Cell> known = documentsIn(params.path("cellTextDocuments"));
    update(params, cellsIn(params.at("/notebookDocument/cells"), known));
  }

  void changed(JsonNode params) {
    JsonNode change = params.at("/change/cells");
    List<Cell> cells =
        new ArrayList<>(
            editor.notebooks().get(joinedUri(params)).map(OpenNotebook::cells).orElse(List.of()));
    Map<String, Cell> known = new HashMap<>();
    cells.forEach(cell -> known.put(cell.uri(), cell));
    known.putAll(documentsIn(change.at("/structure/didOpen")));

    JsonNode splice = change.at("/structure/array");
    Span all = new Span(0, cells.size());
    int start = all.clamp(splice.path("start").asInt());
    cells
        .subList(start, Math.max(start, all.clamp(start + splice.path("deleteCount").asInt())))
        .clear();
    cells.addAll(start, cellsIn(splice.path("cells"), known));

    for (Cell described : cellsIn(change.path("data"), known)) {
      cells.replaceAll(cell -> cell.uri().equals(described.uri()) ? described : cell);
    }
    for (JsonNode content : change.path("textContent")) {
      cells.replaceAll(
          cell ->
              cell.uri().equals(content.at("/document/uri").asText())
                  ? edited(cell, content)
                  : cell);
    }
    update(params, cells);
  }

  void closed(JsonNode params) {
    update(params, List.of());
  }

  private void update(JsonNode params, List<Cell> cells) {
    OpenNotebook notebook = new OpenNotebook(params.at("/notebookDocument/uri").asText(), cells);
    editor.notebooks().put(notebook);
    int version = params.at("/notebookDocument/version").asInt();
    HostFile host = documents.known(notebook.uri()).orElse(null);
    if (cells.isEmpty()) {
      documents.close(notebook.uri());
    } else if (host == null) {
      files.open(notebook.uri(), JupyterHandler.LANGUAGE, notebook.joinedText(), version);
    } else {
      JsonNode whole = Json.array().add(Json.object().put("text", notebook.joinedText()));
      documents.change(host, whole, version, editor.capabilities().encoding());
    }
  }

  private Cell edited(Cell cell, JsonNode content) {
    Text text = cell.text();
    for (JsonNode change : content.path("changes")) {
      text = text.with(Documents.editOf(change, text, editor.capabilities().encoding()));
    }
    return new Cell(
        cell.uri(), cell.language(), cell.tags(), content.at("/document/version").asInt(), text);
  }

  private static Map<String, Cell> documentsIn(JsonNode items) {
    Map<String, Cell> byUri = new HashMap<>();
    for (JsonNode item : items) {
      String uri = item.path("uri").asText();
      byUri.put(
          uri,
          new Cell(
              uri,
              item.path("languageId").asText(),
              List.of(),
              item.path("version").asInt(),
              Text.of(item.path("text").asText())));
    }
    return byUri;
  }

  /** Editors differ in how deep in a cell's metadata they keep its tags. */
  private static List<Cell> cellsIn(JsonNode descriptions, Map<String, Cell> known) {
    List<Cell> cells = new ArrayList<>();
    for (JsonNode description : descriptions) {
      Cell cell = known.get(description.path("document").asText());
      if (cell != null) {
        String language = description.path("kind").asInt() == MARKUP ? "markdown" : cell.language();
        cells.add(
            new Cell(
                cell.uri(),
                language,
                Json.strings(description.findPath("tags")),
                cell.version(),
                cell.text()));
      }
    }
    return cells;
  }
}
