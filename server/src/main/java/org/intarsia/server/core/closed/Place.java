package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/** A range of a file, in the editor's terms. */
record Place(String uri, Range range) {
  /** Reads locations or location links. */
  static List<Place> in(JsonNode locations) {
    return (locations.isArray() ? locations.valueStream() : Stream.of(locations))
        .flatMap(
            each ->
                Range.parse(each.path(each.has("targetUri") ? "targetSelectionRange" : "range"))
                    .map(
                        range ->
                            new Place(
                                each.path(each.has("targetUri") ? "targetUri" : "uri").asText(),
                                range))
                    .stream())
        .toList();
  }

  /** What is equal for two places that start alike, however their URIs are spelt. */
  List<Object> key() {
    return List.of(Uris.key(uri), range.start());
  }

  ObjectNode params() {
    return Json.copyOf(Uris.documentParams(uri).tree()).set("position", Range.json(range.start()));
  }

  JsonNode json() {
    return Json.object("range", range.json()).put("uri", uri);
  }

  /** As a message names it. */
  String label() {
    return Uris.key(uri) + ":" + (range.start().line() + 1);
  }
}
