package org.intarsia.server.front.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;

/**
 * A text with its markers taken out: {@code ‸} is the cursor, {@code ⟦text⟧} the selection, and
 * {@code ⟦name|text⟧} a named range. The cursor and the selection are the marker with no name.
 */
record MarkedText(String text, Map<String, Span> markers) {
  static final String CURSOR = "";

  private static final Pattern MARK = Pattern.compile("‸|⟦(?:([\\w-]+)\\|)?|⟧");

  static MarkedText plain(String text) {
    return new MarkedText(text, Map.of());
  }

  static MarkedText parse(YamlValue value) {
    record Opened(String name, int start) {}
    Map<String, Span> markers = new HashMap<>();
    Deque<Opened> opened = new ArrayDeque<>();
    StringBuilder text = new StringBuilder();
    Matcher mark = MARK.matcher(value.text());
    while (mark.find()) {
      mark.appendReplacement(text, "");
      if (!mark.group().equals("⟧")) {
        opened.push(new Opened(Objects.requireNonNullElse(mark.group(1), CURSOR), text.length()));
      }
      if (mark.group().startsWith("⟦")) {
        continue;
      }
      Opened marker = opened.poll();
      if (marker == null) {
        throw value.error("a ⟧ has no ⟦ before it");
      }
      if (markers.put(marker.name(), new Span(marker.start(), text.length())) != null) {
        throw value.error("a marker is there twice; give each its own name, as in ⟦first|⟧");
      }
    }
    if (!opened.isEmpty()) {
      throw value.error("a ⟦ has no ⟧ after it");
    }
    return new MarkedText(mark.appendTail(text).toString(), markers);
  }

  MarkedText withLineEnding(String ending) {
    IntUnaryOperator moved = offset -> text.substring(0, offset).replace("\n", ending).length();
    Map<String, Span> after = new HashMap<>();
    markers.forEach(
        (name, span) ->
            after.put(
                name, new Span(moved.applyAsInt(span.start()), moved.applyAsInt(span.end()))));
    return new MarkedText(text.replace("\n", ending), after);
  }
}
