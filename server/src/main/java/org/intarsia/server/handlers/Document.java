package org.intarsia.server.handlers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.config.Config;
import org.intarsia.server.files.Range;

/** A document as a handler sees it: a whole file, or one or more regions of a file. Immutable. */
public final class Document {
  private final VirtualDocument document;
  private final String uri;
  private final HostFile host;
  private final Config config;
  private final Consumer<String> notices;

  /** Internal: the file that holds a document, as it was when the handler was asked. */
  public record HostFile(String path, Path folder, Text text, Config config) {}

  /** Internal: a session makes the documents that its handlers are given. */
  public Document(VirtualDocument document, String uri, HostFile host, Consumer<String> notices) {
    this.document = document;
    this.uri = uri;
    this.host = host;
    this.config = host.config();
    this.notices = notices;
  }

  /** Its name in locations and edits. */
  public String uri() {
    return uri;
  }

  public String language() {
    return document.language();
  }

  public String text() {
    return document.text().content();
  }

  /** Whether it is a whole file and not embedded. */
  public boolean isFile() {
    return document.isFile();
  }

  /** Whether it is a file that {@code serve-files} leaves to the editor's own server. */
  public boolean isLeftToEditor() {
    return isFile() && config.leftToEditor().contains(language());
  }

  /** Where in its text each region is. There are several if regions share a scope. */
  public List<Span> regions() {
    return document.parts().stream()
        .filter(VirtualDocument.Part::own)
        .map(VirtualDocument.Part::span)
        .toList();
  }

  /** What it is to its host, such as {@code front-matter}, or nothing. */
  public String role() {
    return document.first().region().role();
  }

  /** The path of the file that holds it, with forward slashes. */
  public String hostPath() {
    return host.path();
  }

  /** All of the file that holds it. */
  public String hostText() {
    return host.text().content();
  }

  /** The folder of the file that holds it. An unsaved buffer has that of the workspace. */
  public Path folder() {
    return host.folder();
  }

  /** Whether what its project names or ships may run. */
  public boolean isTrusted() {
    return config.trusted();
  }

  /** The config's {@code [handlers]} table, as it applies to the file. */
  public Settings settings() {
    return config.handlers();
  }

  /** Whether region handlers read it. */
  public boolean isHost() {
    return isFile()
        ? config.parser().isHost(language(), hostPath())
        : config.parser().isHost(language());
  }

  /** Its own structure, as its region handlers give it. */
  public List<Section> sections() {
    return config.parser().sections(text(), language(), isFile() ? hostPath() : "");
  }

  /** The offsets of a range or a position of the protocol. */
  public Span span(JsonNode rangeOrPosition) {
    return Range.parse(rangeOrPosition).orElseThrow().in(document.text(), PositionEncoding.UTF_16);
  }

  /** The offset of a request's position. */
  public int cursor(JsonNode params) {
    return span(params.path("position")).start();
  }

  /** A range of the protocol. */
  public ObjectNode range(Span span) {
    return Range.of(span, document.text(), PositionEncoding.UTF_16).json();
  }

  /** An answer to {@code textDocument/hover}. */
  public ObjectNode hover(Span span, String markdown) {
    return Json.object("contents", Markup.content(markdown)).set("range", range(span));
  }

  /** A completion item that puts {@code newText} in place of a span. */
  public ObjectNode completion(String label, Span span, String newText) {
    return Json.object()
        .put("label", label)
        .set("textEdit", Json.object("range", range(span)).put("newText", newText));
  }

  /** An answer to {@code textDocument/diagnostic}. */
  public ObjectNode report(String source, List<Finding> findings) {
    ObjectNode report = Json.object().put("kind", "full");
    ArrayNode items = report.putArray("items");
    for (Finding finding : findings) {
      items.add(
          Json.object("range", range(finding.span()))
              .put("severity", finding.severity().number())
              .put("code", finding.code())
              .put("source", source)
              .put("message", finding.message()));
    }
    return report;
  }

  /** Shows the user a warning, unless the session has shown the same before. */
  public void tellOnce(String message) {
    notices.accept(message);
  }
}
