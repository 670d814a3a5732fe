package org.intarsia.server.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.intarsia.child.json.RawJson;

/** JSON with comments and trailing commas, as in a {@code tsconfig.json}. */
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

  /** The first value, or a missing node. It avoids {@code ObjectMapper}, which is slow to load. */
  public static JsonNode tree(String text) throws IOException {
    ByteArrayOutputStream strict = new ByteArrayOutputStream();
    try (JsonParser in = parser(text);
        JsonGenerator out = FACTORY.createGenerator(strict)) {
      if (in.nextToken() != null) {
        out.copyCurrentStructure(in);
      }
    }
    return RawJson.wrap(strict.toByteArray()).tree();
  }
}
