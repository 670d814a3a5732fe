package org.intarsia.server.handlers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.api.Section;
import org.intarsia.server.documents.Range;
import org.intarsia.server.documents.View;

/** A document as a handler sees it: a whole file, or one or more regions of a file. Immutable. */
public final class Document {
  private final View view;
  private final RegionParser parser;

  Document(View view) {
    this.view = view;
    this.parser = view.host().config().parser();
  }

  /** Its name in locations and edits. */
  public String uri() {
    return view.uri();
  }

  public String language() {
    return view.language();
  }

  public String text() {
    return view.text().content();
  }

  /** Whether it is a whole file and not embedded. */
  public boolean isFile() {
    return view.isFile();
  }

  /** The path of the file that holds it, with forward slashes. */
  public String hostPath() {
    return view.host().path();
  }

  /** Whether region handlers read its language. */
  public boolean isHost() {
    return parser.isHost(language());
  }

  /** Its own structure, as its region handlers give it. */
  public List<Section> sections() {
    return parser.sections(text(), language(), isFile() ? hostPath() : "");
  }

  /** The offsets of a range or a position of the protocol. */
  public Span span(JsonNode rangeOrPosition) {
    return Range.parse(rangeOrPosition).orElseThrow().in(view.text(), PositionEncoding.UTF_16);
  }

  /** A range of the protocol. */
  public ObjectNode range(Span span) {
    return Range.of(span, view.text(), PositionEncoding.UTF_16).json();
  }
}
