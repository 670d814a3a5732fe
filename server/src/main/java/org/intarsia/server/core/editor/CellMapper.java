package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Position;
import org.intarsia.server.files.Range;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a message for the editor, so that places in the joined text of a notebook become places
 * in its cells. It changes the tree that it is given.
 *
 * @param notebooks by the URIs of their joined texts
 * @param asked the cell that the message answers for, or nothing
 */
record CellMapper(Map<String, OpenNotebook> notebooks, String asked) {
  /**
   * An item's data says under this key which cell it is for, since its resolve request does not.
   */
  static final String CELL_KEY = "intarsiaCell";

  /** Places that name no file are in {@code current}, if that is a notebook. */
  JsonNode map(JsonNode node, @Nullable OpenNotebook current) {
    if (node instanceof ObjectNode object) {
      mapObject(object, current);
    } else {
      node.forEach(each -> map(each, current));
    }
    return node;
  }

  /** The line on which an item of a list starts, or -1. */
  static int lineOf(JsonNode item) {
    return Stream.of(
            "/range/start/line",
            "/location/range/start/line",
            "/targetRange/start/line",
            "/position/line",
            "/startLine")
        .map(item::at)
        .filter(JsonNode::isInt)
        .mapToInt(JsonNode::asInt)
        .findFirst()
        .orElse(-1);
  }

  private void mapObject(ObjectNode object, @Nullable OpenNotebook current) {
    if (object.has("line") && object.has("character")) {
      move(object, "line", current);
      return;
    }
    move(object, "startLine", current);
    move(object, "endLine", current);
    String uriKey = object.has("targetUri") ? "targetUri" : "uri";
    OpenNotebook own = object.has(uriKey) ? notebooks.get(object.path(uriKey).asText()) : current;
    if (own != null && object.has(uriKey)) {
      object.put(uriKey, cellAt(own, lineOf(object)).uri());
    }
    // The calls that come in stand in their caller.
    OpenNotebook caller = object.has("from") ? notebooks.get(object.at("/from/uri").asText()) : own;
    for (String key : Json.keys(object)) {
      JsonNode value = object.path(key);
      switch (key) {
        case "data" ->
            object.set(
                key, asked.isEmpty() ? value : Json.object("data", value).put(CELL_KEY, asked));
        case "arguments" -> {}
        case "changes" -> object.set(key, splitChanges(value));
        case "documentChanges" -> object.set(key, splitDocumentChanges(value));
        case "additionalTextEdits" -> map(intoAskedCell(value, current), current);
        case "originSelectionRange" -> map(value, current);
        case "fromRanges" -> map(value, caller);
        default -> map(value, own);
      }
    }
  }

  private JsonNode splitChanges(JsonNode changes) {
    ObjectNode split = Json.object();
    changes.forEachEntry(
        (uri, edits) -> {
          OpenNotebook notebook = notebooks.get(uri);
          if (notebook == null) {
            split.set(uri, edits);
          } else {
            byCell(edits, notebook).forEach((cell, own) -> split.set(cell.uri(), own));
          }
        });
    return split;
  }

  private JsonNode splitDocumentChanges(JsonNode changes) {
    ArrayNode split = Json.array();
    for (JsonNode change : changes) {
      OpenNotebook notebook = notebooks.get(change.at("/textDocument/uri").asText());
      if (notebook == null) {
        split.add(change);
      } else {
        byCell(change.path("edits"), notebook)
            .forEach(
                (cell, own) ->
                    split.add(
                        Json.object(
                                "textDocument",
                                Json.object().put("uri", cell.uri()).put("version", cell.version()))
                            .set("edits", own)));
      }
    }
    return split;
  }

  /** Maps the items of a list, and sorts them by their cells. */
  Map<OpenNotebook.Cell, ArrayNode> byCell(JsonNode items, OpenNotebook notebook) {
    Map<OpenNotebook.Cell, ArrayNode> lists = new LinkedHashMap<>();
    for (JsonNode item : items) {
      lists
          .computeIfAbsent(cellAt(notebook, lineOf(item)), any -> Json.array())
          .add(map(item, notebook));
    }
    return lists;
  }

  /** A completion can change only its own cell, so an import for another goes to the top of it. */
  private JsonNode intoAskedCell(JsonNode edits, @Nullable OpenNotebook notebook) {
    if (notebook != null && edits instanceof ArrayNode list) {
      int index = notebook.indexOf(asked);
      Predicate<JsonNode> isElsewhere = edit -> notebook.indexAt(lineOf(edit)) != index;
      list.removeIf(isElsewhere.and(edit -> !addsLines(edit)));
      for (JsonNode edit : list) {
        if (isElsewhere.test(edit)) {
          Position top = new Position(notebook.firstLine(index), 0);
          ((ObjectNode) edit)
              .put("newText", edit.path("newText").asText().strip() + "\n")
              .set("range", new Range(top, top).json());
        }
      }
    }
    return edits;
  }

  private static boolean addsLines(JsonNode edit) {
    return edit.at("/range/start").equals(edit.at("/range/end"))
        && edit.path("newText").asText().contains("\n");
  }

  private static OpenNotebook.Cell cellAt(OpenNotebook notebook, int line) {
    return notebook.cells().get(notebook.indexAt(line));
  }

  private static void move(ObjectNode place, String key, @Nullable OpenNotebook notebook) {
    if (notebook != null && place.has(key)) {
      int line = place.path(key).asInt();
      place.put(key, Math.max(0, line - notebook.firstLine(notebook.indexAt(line))));
    }
  }
}
