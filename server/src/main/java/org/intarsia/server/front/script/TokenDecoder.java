package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Position;

/** Decodes semantic tokens by the server's legend. */
final class TokenDecoder {
  private static final int NUMBERS_PER_TOKEN = 5;

  private TokenDecoder() {}

  static JsonNode decode(JsonNode result, ScriptedEditor editor, Buffer document) {
    JsonNode data = result.path("data");
    JsonNode legend = editor.serverCapabilities().at("/semanticTokensProvider/legend");
    ArrayNode tokens = Json.array();
    int line = 0;
    int character = 0;
    int previousEnd = 0;
    for (int i = 0; i < data.size(); i += NUMBERS_PER_TOKEN) {
      line += data.path(i).asInt();
      character = data.path(i + 1).asInt() + (data.path(i).asInt() == 0 ? character : 0);
      int start = document.text().offsetOf(new Position(line, character), editor.encoding());
      Position last = new Position(line, character + data.path(i + 2).asInt());
      int end = document.text().offsetOf(last, editor.encoding());
      JsonNode type = legend.path("tokenTypes").path(data.path(i + 3).asInt(-1));
      if (start < previousEnd || end <= start || type.isMissingNode()) {
        throw new StepFailure(
            "the token at line %d, character %d overlaps another, is empty, or has no type in the legend"
                .formatted(line + 1, character + 1));
      }
      previousEnd = end;
      ObjectNode token = tokens.addObject().put("text", document.content().substring(start, end));
      token.put("line", line + 1).set("type", type);
      ArrayNode modifiers = token.putArray("modifiers");
      BitSet.valueOf(new long[] {data.path(i + 4).asLong()}).stream()
          .forEach(bit -> modifiers.add(legend.path("tokenModifiers").path(bit).asText()));
    }
    return tokens;
  }
}
