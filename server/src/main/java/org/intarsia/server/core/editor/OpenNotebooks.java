package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Response;

/**
 * The notebooks that the editor has open, cell by cell. It translates between their cells and their
 * joined texts, and belongs to the session's loop.
 */
public final class OpenNotebooks {
  private static final String PUBLISH = "textDocument/publishDiagnostics";

  /** Where a request names the cell that it is about. */
  private static final List<String> CELL_PLACES =
      List.of("/textDocument/uri", "/item/uri", "/data/" + CellMapper.CELL_KEY);

  private final BiConsumer<String, JsonNode> sender;
  private final boolean editorPulls;
  private final Map<String, OpenNotebook> byUri = new HashMap<>();

  /** The diagnostics that were published, by cell. */
  private final Map<String, JsonNode> shown = new HashMap<>();

  /** Many an editor pulls diagnostics for files, but not for cells. */
  private boolean pullsForCells;

  OpenNotebooks(BiConsumer<String, JsonNode> sender, boolean editorPulls) {
    this.sender = sender;
    this.editorPulls = editorPulls;
  }

  public Optional<OpenNotebook> get(String joinedUri) {
    return Optional.ofNullable(byUri.get(joinedUri));
  }

  /** Takes a notebook's new state. One that is closed has no cells. */
  public void put(OpenNotebook notebook) {
    OpenNotebook before =
        notebook.cells().isEmpty()
            ? byUri.remove(notebook.uri())
            : byUri.put(notebook.uri(), notebook);
    if (before != null) {
      Set<String> staying =
          notebook.cells().stream().map(OpenNotebook.Cell::uri).collect(Collectors.toSet());
      before.cells().stream()
          .filter(cell -> !staying.contains(cell.uri()))
          .forEach(cell -> show(cell.uri(), Json.array()));
    }
  }

  /** Whether the editor has to be sent the diagnostics of a file, whatever it does for others. */
  public boolean needsPublishing(String uri) {
    return !pullsForCells && byUri.containsKey(uri);
  }

  /** The request for the joined text, if this one is about a cell. */
  public Optional<CellRequest> translate(String method, JsonNode params) {
    for (OpenNotebook notebook : byUri.values()) {
      for (String place : CELL_PLACES) {
        String uri = params.at(place).asText();
        if (notebook.indexOf(uri) >= 0) {
          if (editorPulls && method.equals(CellRequest.DIAGNOSTIC)) {
            pullsForCells = true;
            List.copyOf(shown.keySet()).forEach(cell -> show(cell, Json.array()));
          }
          return Optional.of(new CellRequest(method, params, notebook, uri));
        }
      }
    }
    return Optional.empty();
  }

  public Response answer(CellRequest request, Response joined) {
    return joined.error() != null || joined.result().isAbsent()
        ? joined
        : Response.of(request.answer(joined.result().tree(), byUri));
  }

  /** Any message may name a place in a notebook. */
  RawJson withCells(RawJson message) {
    if (byUri.isEmpty() || !message.asLatin1().contains(OpenNotebook.SUFFIX)) {
      return message;
    }
    // What is left of that name is in text for the user.
    return RawJson.spelled(
        new CellMapper(byUri, "")
            .map(message.tree(), null)
            .toString()
            .replace(OpenNotebook.SUFFIX, ""));
  }

  /** Sends a notebook's diagnostics cell by cell, and says whether the message was that. */
  boolean publishes(String method, JsonNode params) {
    if (!method.equals(PUBLISH) || !params.path("uri").asText().endsWith(OpenNotebook.SUFFIX)) {
      return false;
    }
    OpenNotebook notebook = byUri.get(params.path("uri").asText());
    if (notebook != null) {
      Map<OpenNotebook.Cell, ArrayNode> lists =
          new CellMapper(byUri, "").byCell(params.path("diagnostics").deepCopy(), notebook);
      notebook.cells().forEach(cell -> show(cell.uri(), lists.getOrDefault(cell, Json.array())));
    }
    return true;
  }

  private void show(String cellUri, JsonNode diagnostics) {
    JsonNode before =
        diagnostics.isEmpty() ? shown.remove(cellUri) : shown.put(cellUri, diagnostics);
    if (before == null ? !diagnostics.isEmpty() : !before.equals(diagnostics)) {
      sender.accept(PUBLISH, Json.object("diagnostics", diagnostics).put("uri", cellUri));
    }
  }
}
