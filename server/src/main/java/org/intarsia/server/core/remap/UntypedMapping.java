package org.intarsia.server.core.remap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.remap.WorkspaceEdit.Purpose;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Maps values that the protocol does not describe, by what their parts look like. A position or a
 * range belongs to the document that was last named around or before it.
 */
public final class UntypedMapping {
  /** One direction of the mapping, within one document. */
  private interface Side {
    Optional<Side> in(String uri);

    String uri();

    Optional<Range> range(Range range);
  }

  private record Outward(Translation translation) implements Side {
    @Override
    public Optional<Side> in(String uri) {
      return translation.in(uri).map(Outward::new);
    }

    @Override
    public String uri() {
      return translation.editorUri();
    }

    @Override
    public Optional<Range> range(Range range) {
      return translation.range(range);
    }
  }

  private record Inward(String uri, View view, PositionEncoding editors, PositionEncoding childs)
      implements Side {
    @Override
    public Optional<Side> in(String other) {
      boolean isHost = Uris.key(other).equals(view.host().path());
      return Optional.of(new Inward(isHost ? view.uri() : other, view, editors, childs));
    }

    @Override
    public Optional<Range> range(Range range) {
      return !uri.equals(view.uri())
          ? Optional.of(range)
          : view.document()
              .toVirtual(range.in(view.snapshot().text(), editors), Feature.NAVIGATION)
              .map(span -> Range.of(span, view.text(), childs));
    }
  }

  private UntypedMapping() {}

  /** Nothing, if it is about a place that the host does not have. */
  public static Optional<JsonNode> toEditor(JsonNode value, Translation translation) {
    return map(value, new Outward(translation));
  }

  /** Nothing, if it is about a place of the host that this document does not have. */
  public static Optional<JsonNode> toChild(
      JsonNode value, View view, PositionEncoding editors, PositionEncoding childs) {
    return map(value, new Inward(view.uri(), view, editors, childs));
  }

  private static Optional<JsonNode> map(JsonNode value, Side side) {
    Optional<Range> place = value.size() == 2 ? Range.parse(value) : Optional.empty();
    if (place.isPresent()) {
      return side.range(place.get())
          .map(range -> value.has("line") ? Range.json(range.start()) : range.json());
    }
    if (isUri(value)) {
      return side.in(value.asText()).map(there -> TextNode.valueOf(there.uri()));
    }
    if (value.isArray()) {
      return Optional.of(mapElements(value, side));
    }
    if (!value.isObject()) {
      return Optional.of(value);
    }
    if (side instanceof Outward outward
        && (value.path("changes").isObject() || value.has("documentChanges"))) {
      return Optional.of(WorkspaceEdit.mapped(value, outward.translation, Purpose.ACTION));
    }
    return named(value, side).flatMap(there -> mapMembers(value, there));
  }

  private static JsonNode mapElements(JsonNode array, Side around) {
    ArrayNode mapped = Json.array();
    Side side = around;
    for (JsonNode element : array) {
      side = isUri(element) ? side.in(element.asText()).orElse(side) : side;
      map(element, side).ifPresent(mapped::add);
    }
    return mapped;
  }

  private static Optional<JsonNode> mapMembers(JsonNode object, Side side) {
    ObjectNode mapped = Json.object();
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      Optional<JsonNode> value = map(member.getValue(), side);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      mapped.set(member.getKey(), value.get());
    }
    return Optional.of(mapped);
  }

  private static Optional<Side> named(JsonNode object, Side around) {
    JsonNode uri = object.has("uri") ? object.path("uri") : object.at("/textDocument/uri");
    return uri.isTextual() ? around.in(uri.asText()) : Optional.of(around);
  }

  private static boolean isUri(JsonNode value) {
    return value.isTextual()
        && (value.asText().startsWith("file:/") || value.asText().startsWith("untitled:"));
  }
}
