package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Position;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.files.Range;

/** Builds one outline, in which a region's symbols stand under the symbol that holds the region. */
final class Symbols {
  private static final Shape TREE =
      Shapes.ranged()
          .needs("selectionRange", Shapes.RANGE)
          .may("children", (in, out, translation) -> tree().list().copy(in, out, translation));

  private static final Shape FLAT = Shapes.object().needs("location", Shapes.LOCATION);

  private static final Shape EITHER =
      Shape.whole(
          (symbol, translation) ->
              (symbol.get("location").isObject() ? FLAT : TREE).map(symbol, translation));

  private static final Comparator<Position> IN_SOURCE_ORDER =
      Comparator.comparingInt(Position::line).thenComparingInt(Position::character);

  private Symbols() {}

  private static Shape tree() {
    return TREE;
  }

  static RawJson nest(Replies replies) {
    ArrayNode outline = Json.array();
    Set<List<JsonNode>> seen = new HashSet<>();
    List<Reply> outerFirst =
        replies.all().stream().sorted(Comparator.comparingInt(Reply::depth)).toList();
    for (Reply reply : outerFirst) {
      Set<List<JsonNode>> own = new HashSet<>();
      for (RawJson element : written(reply.json(), reply.translation()).toList()) {
        ObjectNode symbol = asTree(element.tree());
        List<JsonNode> identity = List.of(symbol.path("name"), symbol.at("/range/start/line"));
        if (!seen.contains(identity) && !symbol.path("name").asText().isBlank()) {
          own.add(identity);
          insert(symbol, outline, reply.depth() > 0 || element.get("location").isObject());
        }
      }
      seen.addAll(own);
    }
    if (replies.editor().has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport")) {
      return RawJson.of(outline);
    }
    ArrayNode flat = Json.array();
    flatten(
        outline,
        MissingNode.getInstance(),
        replies.request().params().at("/textDocument/uri"),
        flat);
    return RawJson.of(flat);
  }

  /** A symbol of the frame around a fragment gives way to those inside it. */
  private static Stream<RawJson> written(RawJson symbols, Translation translation) {
    return symbols.elements().stream()
        .flatMap(
            symbol ->
                EITHER
                    .map(symbol, translation)
                    .map(Stream::of)
                    .orElseGet(() -> written(symbol.get("children"), translation)));
  }

  private static ObjectNode asTree(JsonNode symbol) {
    ObjectNode tree = Json.copyOf(symbol);
    if (symbol.has("location")) {
      tree.remove(List.of("location", "containerName"));
      tree.set("range", symbol.at("/location/range"));
      tree.set("selectionRange", symbol.at("/location/range"));
    }
    return tree;
  }

  private static void insert(ObjectNode symbol, ArrayNode siblings, boolean nests) {
    Range range = rangeOf(symbol);
    int index = siblings.size();
    while (nests
        && index > 0
        && IN_SOURCE_ORDER.compare(rangeOf(siblings.get(index - 1)).start(), range.start()) > 0) {
      index--;
    }
    Range before = index == 0 ? range : rangeOf(siblings.get(index - 1));
    if (nests && !before.equals(range) && IN_SOURCE_ORDER.compare(range.end(), before.end()) <= 0) {
      ObjectNode parent = (ObjectNode) siblings.get(index - 1);
      insert(
          symbol,
          parent.path("children") instanceof ArrayNode inner ? inner : parent.putArray("children"),
          nests);
    } else {
      siblings.insert(index, symbol);
    }
  }

  private static Range rangeOf(JsonNode symbol) {
    return Range.parse(symbol.path("range")).orElse(Range.at(new Position(0, 0)));
  }

  private static void flatten(JsonNode symbols, JsonNode container, JsonNode uri, ArrayNode into) {
    for (JsonNode symbol : symbols) {
      ObjectNode flat = into.addObject();
      List.of("name", "kind", "tags", "deprecated").forEach(key -> flat.set(key, symbol.path(key)));
      flat.set("containerName", container);
      flat.set("location", Json.object("uri", uri).set("range", symbol.path("range")));
      flatten(symbol.path("children"), symbol.path("name"), uri, into);
    }
  }
}
