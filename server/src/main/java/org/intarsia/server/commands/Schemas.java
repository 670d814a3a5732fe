package org.intarsia.server.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.intarsia.child.json.Json;
import org.jspecify.annotations.Nullable;

/** Derives the JSON Schema of a command's input or output from its record. */
final class Schemas {
  private static final Map<Type, String> SIMPLE =
      Map.of(
          String.class, "string",
          int.class, "integer",
          Integer.class, "integer",
          double.class, "number",
          Double.class, "number",
          boolean.class, "boolean",
          Boolean.class, "boolean",
          ObjectNode.class, "object");

  /** An output requires nothing, since a caller can pick its fields. */
  enum Use {
    INPUT,
    OUTPUT
  }

  private Schemas() {}

  static ObjectNode of(Type type, Use use) {
    if (SIMPLE.containsKey(type)) {
      return Json.object().put("type", SIMPLE.get(type));
    } else if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
      return Json.object()
          .put("type", "array")
          .set("items", of(list.getActualTypeArguments()[0], use));
    } else if (type instanceof Class<?> choices && choices.isEnum()) {
      ObjectNode schema = of(String.class, use);
      for (Object choice : choices.getEnumConstants()) {
        schema.withArrayProperty("enum").add(((Enum<?>) choice).name().toLowerCase(Locale.ROOT));
      }
      return schema;
    } else if (type instanceof Class<?> record && record.isRecord()) {
      return ofRecord(record, use);
    }
    throw new IllegalArgumentException(type.getTypeName() + " has no form in JSON. Use a record.");
  }

  private static ObjectNode ofRecord(Class<?> record, Use use) {
    ObjectNode schema = Json.object().put("type", "object");
    ObjectNode properties = schema.putObject("properties");
    ArrayNode required = schema.putArray("required");
    for (RecordComponent field : record.getRecordComponents()) {
      ObjectNode property = of(field.getGenericType(), use);
      properties.set(field.getName(), property);
      About about = field.getAnnotation(About.class);
      if (about != null) {
        property.put("description", about.value());
        if (about.min() != Integer.MIN_VALUE) {
          property.put("minimum", about.min());
        }
      }
      boolean isOptional =
          field.getType().equals(boolean.class)
              || field.getAnnotatedType().isAnnotationPresent(Nullable.class);
      if (use == Use.INPUT && !isOptional) {
        required.add(field.getName());
      }
    }
    return use == Use.INPUT ? schema.put("additionalProperties", false) : schema;
  }
}
