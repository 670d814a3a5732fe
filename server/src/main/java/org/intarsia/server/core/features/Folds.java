package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Position;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.files.Range;

/** Merges folding ranges. Only one can start on a line, and that of the innermost region wins. */
final class Folds {
  private Folds() {}

  static RawJson join(Replies replies) {
    Map<Integer, ObjectNode> byStartLine = new TreeMap<>();
    for (Reply reply : replies.innermostFirst()) {
      for (JsonNode fold : reply.json().tree()) {
        map(fold, reply.translation())
            .ifPresent(mapped -> byStartLine.putIfAbsent(mapped.path("startLine").asInt(), mapped));
      }
    }
    return RawJson.of(Json.array(byStartLine.values()));
  }

  private static Optional<ObjectNode> map(JsonNode fold, Translation translation) {
    Range inChild = new Range(position(fold, "start", 0), position(fold, "end", Integer.MAX_VALUE));
    return translation
        .range(inChild)
        .filter(range -> range.start().line() < range.end().line())
        .map(range -> put(put(Json.copyOf(fold), "start", range.start()), "end", range.end()));
  }

  private static Position position(JsonNode fold, String end, int otherwise) {
    return new Position(
        fold.path(end + "Line").asInt(), fold.path(end + "Character").asInt(otherwise));
  }

  private static ObjectNode put(ObjectNode fold, String end, Position position) {
    if (fold.hasNonNull(end + "Character")) {
      fold.put(end + "Character", position.character());
    }
    return fold.put(end + "Line", position.line());
  }
}
