package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Position;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.files.Range;

/** A request about one cell, as a request about the joined text of its notebook. */
public final class CellRequest {
  private static final String TOKENS = "textDocument/semanticTokens/";
  private static final String FORMATTING = "textDocument/formatting";
  static final String DIAGNOSTIC = "textDocument/diagnostic";

  /** These list what is in all of a file. */
  private static final Set<String> LISTS =
      Tokens.setOf(
          "documentSymbol foldingRange documentLink documentColor codeLens documentHighlight inlayHint formatting rangeFormatting onTypeFormatting");

  private final String method;
  private final ObjectNode params;
  private final OpenNotebook notebook;
  private final String cellUri;

  CellRequest(String method, JsonNode params, OpenNotebook notebook, String cellUri) {
    this.method = method;
    this.params = Json.copyOf(params);
    this.notebook = notebook;
    this.cellUri = cellUri;
    // An earlier answer was for one cell, so nothing can be told from it.
    this.params.remove("previousResultId");
    int index = notebook.indexOf(cellUri);
    if (method.equals(FORMATTING)) {
      Position end = new Position(notebook.cells().get(index).text().lineCount(), 0);
      this.params.set("range", new Range(new Position(0, 0), end).json());
    }
    join(this.params, notebook.firstLine(index));
  }

  public String method() {
    return method.equals(FORMATTING)
        ? "textDocument/rangeFormatting"
        : StringUtils.removeEnd(method, "/delta");
  }

  public JsonNode params() {
    return params;
  }

  /** The answer for the cell. {@code open} has the notebooks as they are now. */
  JsonNode answer(JsonNode result, Map<String, OpenNotebook> open) {
    // Diagnostics follow the edits that were made while they were awaited.
    OpenNotebook then =
        method.equals(DIAGNOSTIC) ? open.getOrDefault(notebook.uri(), notebook) : notebook;
    int index = then.indexOf(cellUri);
    if (method.startsWith(TOKENS)) {
      return result.has("data")
          ? Json.object("data", tokensOf(index, result.path("data")))
          : result;
    }
    JsonNode list = method.equals(DIAGNOSTIC) ? result.path("items") : result;
    if (list instanceof ArrayNode items
        && (method.equals(DIAGNOSTIC) || LISTS.contains(StringUtils.substringAfter(method, "/")))) {
      items.removeIf(item -> then.indexAt(CellMapper.lineOf(item)) != index);
    }
    Map<String, OpenNotebook> notebooks = new HashMap<>(open);
    notebooks.put(then.uri(), then);
    return new CellMapper(notebooks, cellUri).map(result, then);
  }

  /** Each token has five numbers, and its line counts from that of the token before it. */
  private ArrayNode tokensOf(int index, JsonNode data) {
    ArrayNode own = Json.array();
    int line = 0;
    int previous = notebook.firstLine(index);
    for (int at = 0; at + 4 < data.size(); at += 5) {
      line += data.get(at).asInt();
      if (notebook.indexAt(line) == index) {
        own.add(line - previous);
        IntStream.range(at + 1, at + 5).mapToObj(data::get).forEach(own::add);
        previous = line;
      }
    }
    return own;
  }

  private void join(JsonNode node, int firstLine) {
    if (!(node instanceof ObjectNode object)) {
      node.forEach(each -> join(each, firstLine));
    } else if (object.has("line") && object.has("character")) {
      object.put("line", object.path("line").asInt() + firstLine);
    } else {
      int named = notebook.indexOf(object.path("uri").asText());
      int shift = named >= 0 ? notebook.firstLine(named) : object.has("uri") ? 0 : firstLine;
      if (named >= 0) {
        object.put("uri", notebook.uri());
      }
      for (String key : Json.keys(object)) {
        JsonNode value = object.path(key);
        if (value.has(CellMapper.CELL_KEY)) {
          object.set(key, value.path("data"));
        } else if (!key.equals("data") && !key.equals("arguments")) {
          join(value, shift);
        }
      }
    }
  }
}
