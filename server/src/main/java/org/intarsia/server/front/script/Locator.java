package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;

/** Finds the place where a step acts. A request for a position takes the start of it. */
sealed interface Locator {

  Span in(Buffer document);

  static Locator parse(YamlValue value) {
    if (value.isNull()) {
      return new Marker(value, MarkedText.CURSOR);
    }
    if (!value.isMap()) {
      return new Occurrence(value, MarkedText.parse(value), 1);
    }
    if (value.get("marker").isPresent()) {
      value.allowOnly(List.of("marker"));
      return new Marker(value, value.get("marker").orElseThrow().text());
    }
    if (value.get("text").isPresent()) {
      value.allowOnly(List.of("text", "nth"));
      return new Occurrence(
          value, MarkedText.parse(value.get("text").orElseThrow()), count(value, "nth"));
    }
    if (value.get("line").isPresent()) {
      value.allowOnly(List.of("line", "column"));
      return new Coordinates(count(value, "line"), count(value, "column"));
    }
    throw value.error(
        "a place is text (in quotes if it has braces), {text, nth}, {marker} or {line, column}");
  }

  private static int count(YamlValue map, String key) {
    return map.get(key).map(YamlValue::count).orElse(1);
  }

  /** A marker of the file, wherever edits have moved it. */
  record Marker(YamlValue source, String name) implements Locator {
    @Override
    public Span in(Buffer document) {
      String lack = name.isEmpty() ? "no ‸; add one, or name text to find" : "no ⟦" + name + "|…⟧";
      return document
          .marker(name)
          .orElseThrow(() -> source.error(document.name() + " has " + lack));
    }
  }

  /** Text to find, or the marked part of it. */
  record Occurrence(YamlValue source, MarkedText marked, int nth) implements Locator {
    @Override
    public Span in(Buffer document) {
      MarkedText wanted = marked.withLineEnding(document.lineEnding());
      int found = -1;
      for (int seen = 0; seen < nth; seen++) {
        found = document.content().indexOf(wanted.text(), found + 1);
        if (found < 0) {
          String times = seen == 0 ? " is not in " : " is only " + seen + " time(s) in ";
          throw source.error(TextNode.valueOf(marked.text()) + times + document.name());
        }
      }
      Span part =
          wanted.markers().getOrDefault(MarkedText.CURSOR, new Span(0, wanted.text().length()));
      return part.shifted(found);
    }
  }

  /** A line and a column of characters, both from one. */
  record Coordinates(int line, int column) implements Locator {
    @Override
    public Span in(Buffer document) {
      return Span.at(
          document.text().offsetOf(new Position(line - 1, column - 1), PositionEncoding.UTF_32));
    }
  }
}
