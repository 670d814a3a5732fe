package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.language.Languages;
import org.intarsia.server.files.Range;

/** The text, version and markers of one file in the scripted editor, open or not. */
final class Buffer {
  static final Map<String, String> LINE_ENDINGS =
      Collections.unmodifiableMap(new TreeMap<>(Map.of("lf", "\n", "crlf", "\r\n", "cr", "\r")));
  static final String BOM = "\uFEFF";

  private static final Languages LANGUAGES = Languages.builtIn();

  private final String name;
  private final String uri;
  private final Map<String, Span> markers = new HashMap<>();
  private Text text = Text.of("");
  private int version;
  private boolean open;

  Buffer(String name, String uri, MarkedText content) {
    this.name = name;
    this.uri = uri;
    replace(Span.at(0), content);
  }

  /** The language id that an editor would give a file of this name. */
  static String languageOf(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return LANGUAGES.ofFile(name).orElse(name.contains(".") ? extension : "markdown");
  }

  String name() {
    return name;
  }

  String uri() {
    return uri;
  }

  Text text() {
    return text;
  }

  String content() {
    return text.content();
  }

  int version() {
    return version;
  }

  boolean isOpen() {
    return open;
  }

  void setOpen(boolean open) {
    this.open = open;
  }

  String lineEnding() {
    return text.lineBreakAt(0);
  }

  Optional<Span> marker(String marker) {
    return Optional.ofNullable(markers.get(marker));
  }

  MarkedText marked() {
    return new MarkedText(content(), Map.copyOf(markers));
  }

  /** Existing markers move with the edit. A marker in the new text replaces one of its name. */
  void replace(Span span, MarkedText with) {
    Edit edit = new Edit(span, with.text());
    text = text.with(edit);
    markers.replaceAll((key, old) -> new Span(edit.move(old.start()), edit.move(old.end())));
    with.markers().forEach((key, at) -> markers.put(key, at.shifted(span.start())));
    version++;
  }

  ObjectNode identifier() {
    return Json.object().put("uri", uri);
  }

  JsonNode position(int offset, PositionEncoding encoding) {
    return Range.json(text.positionOf(offset, encoding));
  }

  JsonNode range(Span span, PositionEncoding encoding) {
    return Range.of(span, text, encoding).json();
  }

  int offset(JsonNode position, PositionEncoding encoding) {
    return text.offsetOf(
        new Position(position.path("line").asInt(), position.path("character").asInt()), encoding);
  }

  Span span(JsonNode range, PositionEncoding encoding) {
    int start = offset(range.path("start"), encoding);
    int end = offset(range.path("end"), encoding);
    if (end < start) {
      throw new StepFailure(
          "a range in " + name + " ends before it starts: " + JsonTrees.line(range));
    }
    return new Span(start, end);
  }

  String lineBefore(int offset) {
    return content().substring(text.lineStart(text.lineAt(offset)), offset);
  }
}
