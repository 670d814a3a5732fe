package org.intarsia.server.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.Keys;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;

/** A range of LSP. It does not know which text it is in, or how its columns are counted. */
public record Range(Position start, Position end) {
  private static final Keys ENDS = Keys.of("start", "end");
  private static final Keys AXES = Keys.of("line", "character");
  private static final Position ORIGIN = new Position(0, 0);

  public static Range at(Position position) {
    return new Range(position, position);
  }

  public static Range of(Span span, Text text, PositionEncoding encoding) {
    return new Range(
        text.positionOf(span.start(), encoding), text.positionOf(span.end(), encoding));
  }

  /** Reads a range, or a position as an empty range. */
  public static Optional<Range> parse(JsonNode node) {
    if (node.has("line")) {
      return parsePosition(node).map(Range::at);
    }
    return parsePosition(node.path("start"))
        .flatMap(start -> parsePosition(node.path("end")).map(end -> new Range(start, end)));
  }

  private static Optional<Position> parsePosition(JsonNode node) {
    return node.path("line").isNumber() && node.path("character").isNumber()
        ? Optional.of(new Position(clamp(node.path("line")), clamp(node.path("character"))))
        : Optional.empty();
  }

  /** Some servers say "to the end" with the largest number that their language has. */
  private static int clamp(JsonNode number) {
    return (int) Math.max(0, number.asDouble());
  }

  /** Reads the next value, and takes what is missing from it as zero. */
  public static Range read(JsonCursor in) {
    Position start = ORIGIN;
    Position end = ORIGIN;
    if (!in.enter('{')) {
      in.skip();
      return at(ORIGIN);
    }
    while (in.hasNext()) {
      switch (in.key(ENDS)) {
        case "start" -> start = readPosition(in);
        case "end" -> end = readPosition(in);
        default -> in.skip();
      }
    }
    return new Range(start, end);
  }

  public static Position readPosition(JsonCursor in) {
    int line = 0;
    int character = 0;
    if (!in.enter('{')) {
      in.skip();
      return ORIGIN;
    }
    while (in.hasNext()) {
      switch (in.key(AXES)) {
        case "line" -> line = in.value().asInt(0);
        case "character" -> character = in.value().asInt(0);
        default -> in.skip();
      }
    }
    return new Position(line, character);
  }

  public Span in(Text text, PositionEncoding encoding) {
    int from = text.offsetOf(start, encoding);
    int to = text.offsetOf(end, encoding);
    return new Span(Math.min(from, to), Math.max(from, to));
  }

  public ObjectNode json() {
    return Json.object("start", json(start)).set("end", json(end));
  }

  public static ObjectNode json(Position position) {
    return Json.object().put("line", position.line()).put("character", position.character());
  }

  public void write(JsonOut out) {
    write(start, out.open('{').key("start"));
    write(end, out.key("end"));
    out.close('}');
  }

  public static void write(Position position, JsonOut out) {
    out.open('{').key("line").value(position.line());
    out.key("character").value(position.character()).close('}');
  }
}
