package org.intarsia.child.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes and reads Jackson trees without {@code ObjectMapper}, which is slow to load. */
public final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private Json() {}

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  public static ObjectNode object(String key, JsonNode value) {
    return object().set(key, value);
  }

  public static ArrayNode array() {
    return NODES.arrayNode();
  }

  public static ArrayNode array(Collection<? extends JsonNode> elements) {
    return array().addAll(elements);
  }

  /** A copy of an object, and an empty object for any other value. */
  public static ObjectNode copyOf(JsonNode node) {
    return node instanceof ObjectNode object ? object.deepCopy() : object();
  }

  /** The elements of an array, as text. */
  public static List<String> strings(JsonNode array) {
    return map(array, JsonNode::asText);
  }

  /** The elements of an array, each converted. */
  public static <T> List<T> map(JsonNode array, Function<JsonNode, T> convert) {
    return array.valueStream().map(convert).toList();
  }

  /** The keys of an object, in order. */
  public static List<String> keys(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  /** Lays one value over another, key by key. Neither is changed. */
  public static JsonNode merged(JsonNode under, JsonNode over) {
    if (!under.isObject() || !over.isObject()) {
      return (over.isMissingNode() || over.isNull() ? under : over).deepCopy();
    }
    ObjectNode result = copyOf(under);
    for (Map.Entry<String, JsonNode> member : over.properties()) {
      if (!member.getValue().isNull()) {
        result.set(member.getKey(), merged(under.path(member.getKey()), member.getValue()));
      }
    }
    return result;
  }

  /** Reads a resource that lies beside a class. It may have comments. */
  public static JsonNode resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name);
        JsonParser parser = PARSERS.createParser(in.readAllBytes())) {
      return read(parser, parser.enable(JsonParser.Feature.ALLOW_COMMENTS).nextToken());
    } catch (IOException e) {
      throw new UncheckedIOException(name + " is damaged", e);
    }
  }

  static JsonNode read(byte[] bytes, int start, int length) {
    try (JsonParser parser = PARSERS.createParser(bytes, start, length)) {
      return read(parser, parser.nextToken());
    } catch (IOException e) {
      JsonLocation where = e instanceof JsonProcessingException fault ? fault.getLocation() : null;
      throw new MalformedJsonException(
          where == null
              ? "a value is too deep or too long"
              : "unexpected text at byte " + (start + where.getByteOffset()));
    }
  }

  static JsonNode read(JsonParser parser, @Nullable JsonToken first) throws IOException {
    if (first == null) {
      return MissingNode.getInstance();
    }
    return switch (first) {
      case START_OBJECT -> {
        ObjectNode object = object();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          object.set(key, read(parser, parser.nextToken()));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode array = array();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(read(parser, parser.currentToken()));
        }
        yield array;
      }
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.INT
              ? NODES.numberNode(parser.getIntValue())
              : NODES.numberNode(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDecimalValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }
}
