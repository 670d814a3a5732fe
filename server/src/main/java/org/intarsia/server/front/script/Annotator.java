package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;

/**
 * Adds readable fields to a server's answer, so that a script can match text: a range gets its
 * {@code text}, {@code line} and {@code column}, a position the text that it comes {@code after},
 * and an object with a URI the name of its {@code file}.
 */
record Annotator(ScriptedEditor editor, String askedUri) {

  JsonNode annotated(JsonNode answer) {
    JsonNode copy = answer.deepCopy();
    annotate(copy, askedUri);
    return copy;
  }

  private void annotate(JsonNode node, String outerUri) {
    if (!(node instanceof ObjectNode object)) {
      node.forEach(item -> annotate(item, outerUri));
      return;
    }
    if (object.path("start").has("line") && object.path("end").has("line")) {
      editor.workspace().at(outerUri).ifPresent(document -> describe(object, document));
      return;
    }
    Optional<String> ownUri =
        Stream.of("/uri", "/targetUri", "/textDocument/uri", "/from/uri")
            .map(object::at)
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .findFirst();
    String uri = ownUri.orElse(outerUri);
    object.forEachEntry((key, value) -> annotateField(key, value, uri));
    if (ownUri.isPresent() || object.has("newText")) {
      object.put("file", editor.workspace().at(uri).map(Buffer::name).orElse(uri));
    }
  }

  private void annotateField(String key, JsonNode value, String uri) {
    switch (key) {
      case "data", "arguments" -> {}
      case "changes" -> value.forEachEntry((target, edits) -> annotate(edits, target));
      case "originSelectionRange" -> annotate(value, askedUri);
      case "position" -> editor.workspace().at(uri).ifPresent(in -> describePosition(value, in));
      default -> annotate(value, uri);
    }
  }

  private void describe(ObjectNode range, Buffer document) {
    Span span = document.span(range, editor.encoding());
    Position start = document.text().positionOf(span.start(), PositionEncoding.UTF_32);
    range.put("text", span.in(document.content()).replace(document.lineEnding(), "\n"));
    range.put("line", start.line() + 1).put("column", start.character() + 1);
  }

  private void describePosition(JsonNode position, Buffer document) {
    if (position instanceof ObjectNode object && object.has("line")) {
      object.put("after", document.lineBefore(document.offset(position, editor.encoding())));
    }
  }
}
