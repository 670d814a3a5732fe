package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;

/** Finds the place where a step acts. A request for a position takes the start of it. */
interface Locator {

  Span in(Buffer document);

  static Locator parse(YamlValue value) {
    if (value.isNull()) {
      return marker(value, MarkedText.CURSOR);
    }
    if (!value.isMap()) {
      return occurrence(value, MarkedText.parse(value), 1);
    }
    if (value.get("marker").isPresent()) {
      value.allowOnly(List.of("marker"));
      return marker(value, value.get("marker").orElseThrow().text());
    }
    if (value.get("text").isPresent()) {
      value.allowOnly(List.of("text", "nth"));
      return occurrence(
          value, MarkedText.parse(value.get("text").orElseThrow()), count(value, "nth"));
    }
    if (value.get("line").isPresent()) {
      value.allowOnly(List.of("line", "column"));
      // A line and a column of characters, both from one.
      Position at = new Position(count(value, "line") - 1, count(value, "column") - 1);
      return document -> Span.at(document.text().offsetOf(at, PositionEncoding.UTF_32));
    }
    throw value.error(
        "a place is text (in quotes if it has braces), {text, nth}, {marker} or {line, column}");
  }

  private static int count(YamlValue map, String key) {
    return map.get(key).map(YamlValue::count).orElse(1);
  }

  /** A marker of the file, wherever edits have moved it. */
  private static Locator marker(YamlValue source, String name) {
    String lack = name.isEmpty() ? "no ‸; add one, or name text to find" : "no ⟦" + name + "|…⟧";
    return document ->
        document.marker(name).orElseThrow(() -> source.error(document.name() + " has " + lack));
  }

  /** Text to find, or the marked part of it. */
  private static Locator occurrence(YamlValue source, MarkedText marked, int nth) {
    return document -> {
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
    };
  }
}
