package org.intarsia.server.files;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Jsonc;
import org.intarsia.mapping.Span;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows where it is in its text. Comments and trailing commas are allowed.
 *
 * @param key the span of its name in the enclosing object, or its own span if it has no name
 * @param text the text of a string, number or literal
 */
public record LocatedJson(
    JsonToken kind,
    Span span,
    Span key,
    String text,
    Map<String, LocatedJson> members,
    List<LocatedJson> items) {
  private static final LocatedJson MISSING =
      new LocatedJson(JsonToken.NOT_AVAILABLE, Span.at(0), Span.at(0), "", Map.of(), List.of());

  /** Returns empty for a text that is not JSON. */
  public static Optional<LocatedJson> parse(String json) {
    try (JsonParser parser =
        Jsonc.parser(json.startsWith("\uFEFF") ? " " + json.substring(1) : json)) {
      return parser.nextToken() == null ? Optional.empty() : Optional.of(read(parser, json, null));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static LocatedJson read(JsonParser parser, String json, @Nullable Span key)
      throws IOException {
    JsonToken kind = parser.currentToken();
    int start = (int) parser.currentTokenLocation().getCharOffset();
    String text = kind.isScalarValue() ? parser.getText() : "";
    Map<String, LocatedJson> members = new LinkedHashMap<>();
    List<LocatedJson> items = new ArrayList<>();
    while (kind.isStructStart() && !parser.nextToken().isStructEnd()) {
      if (kind == JsonToken.START_ARRAY) {
        items.add(read(parser, json, null));
      } else {
        String name = parser.currentName();
        Span place = stringAt(json, (int) parser.currentTokenLocation().getCharOffset());
        parser.nextToken();
        members.put(name, read(parser, json, place));
      }
    }
    Span span =
        kind == JsonToken.VALUE_STRING
            ? stringAt(json, start)
            : new Span(
                start,
                kind.isStructStart()
                    ? (int) parser.currentTokenLocation().getCharOffset() + 1
                    : start + text.length());
    return new LocatedJson(kind, span, requireNonNullElse(key, span), text, members, items);
  }

  private static Span stringAt(String json, int quote) {
    int at = quote + 1;
    while (json.charAt(at) != '"') {
      at += json.charAt(at) == '\\' ? 2 : 1;
    }
    return new Span(quote, at + 1);
  }

  public LocatedJson get(String name) {
    return members.getOrDefault(name, MISSING);
  }

  public boolean isPresent() {
    return kind != JsonToken.NOT_AVAILABLE && kind != JsonToken.VALUE_NULL;
  }

  public boolean isObject() {
    return kind == JsonToken.START_OBJECT;
  }

  /** Empty unless it is a string. */
  public String string() {
    return kind == JsonToken.VALUE_STRING ? text.strip() : "";
  }
}
