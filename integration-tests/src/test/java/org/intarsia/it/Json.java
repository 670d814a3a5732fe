package org.intarsia.it;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;

/** JSON as it is short to write in Java: with single quotes and bare keys. */
final class Json {
  static final ObjectMapper STRICT = new ObjectMapper();

  private static final ObjectMapper LENIENT =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  private Json() {}

  /** Each {@code %s} stands for one value, which is written as JSON. */
  static ObjectNode json(String template, Object... values) {
    try {
      Object[] written = Arrays.stream(values).map(STRICT::<JsonNode>valueToTree).toArray();
      return (ObjectNode) LENIENT.readTree(template.formatted(written));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(template, e);
    }
  }
}
