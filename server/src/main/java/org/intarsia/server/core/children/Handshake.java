package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.config.Version;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.files.Uris;

/**
 * Builds the params of a child's {@code initialize}.
 *
 * @param semanticTokens the client capability of that name that children are given
 */
public record Handshake(JsonNode editorParams, EditorCapabilities editor, JsonNode semanticTokens) {

  RawJson params(ChildSpec childSpec, Collection<Path> roots, Adapter adapter) {
    Path root = adapter.shadow().orElse(childSpec.root());
    ObjectNode params = Json.object().put("rootUri", Uris.of(root));
    params.put("rootPath", root.toString());
    // A process id means nothing on another machine, and a server exits when it finds none.
    params.put(
        "processId", childSpec.server().remote() == null ? ProcessHandle.current().pid() : null);
    params.putObject("clientInfo").put("name", "Intarsia").put("version", Version.current());
    params.set("locale", editorParams.path("locale"));
    params.set(
        "workspaceFolders",
        WorkspaceFolders.json(adapter.shadow().isPresent() ? List.of(root) : roots));
    ObjectNode capabilities = capabilities();
    if (adapter.needsToPublish()) {
      capabilities.withObjectProperty("textDocument").remove("diagnostic");
    }
    params.set("capabilities", Json.merged(capabilities, adapter.clientCapabilities()));
    params.set(
        "initializationOptions",
        Json.merged(adapter.initializationOptions(), childSpec.server().initializationOptions()));
    return RawJson.of(params);
  }

  /** The editor's own, with what Intarsia supplies on its behalf. */
  private ObjectNode capabilities() {
    ObjectNode own = Json.copyOf(editor.at(""));
    // What a child declares at once is known before the first request; a registration may not be.
    own.findParents("dynamicRegistration")
        .forEach(group -> ((ObjectNode) group).remove("dynamicRegistration"));
    own.remove(List.of("offsetEncoding", "notebookDocument"));
    JsonNode supplied = Json.resource(Handshake.class, "supplied-capabilities.json");
    ObjectNode all =
        Json.copyOf(
            Json.merged(Json.merged(supplied.path("defaults"), own), supplied.path("always")));
    ChildCapabilities.withhold(supplied.path("withheld"), all);
    ArrayNode encodings = all.withObjectProperty("general").putArray("positionEncodings");
    Stream.of(editor.encoding(), PositionEncoding.UTF_16)
        .distinct()
        .forEach(encoding -> encodings.add(encoding.label()));
    all.withObjectProperty("textDocument").set("semanticTokens", semanticTokens);
    return all;
  }
}
