package org.intarsia.child.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** Reads JSON with comments and trailing commas, as in a {@code tsconfig.json}. */
public final class Jsonc {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private Jsonc() {}

  /** Its offsets count characters from the start of the text, however long that is. */
  public static JsonParser parser(String text) throws IOException {
    return FACTORY.createParser(text.toCharArray());
  }

  /** The first value, or a missing node. */
  public static JsonNode tree(String text) throws IOException {
    try (JsonParser in = parser(text)) {
      return Json.read(in, in.nextToken());
    }
  }
}
