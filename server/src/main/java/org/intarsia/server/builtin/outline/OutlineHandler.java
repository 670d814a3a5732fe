package org.intarsia.server.builtin.outline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Section;
import org.intarsia.server.handlers.BuiltInHandler;
import org.intarsia.server.handlers.Document;

/** Headings, folds and selection ranges for any host whose region handler gives sections. */
public final class OutlineHandler extends BuiltInHandler {
  private static final String SYMBOLS = "textDocument/documentSymbol";
  private static final String FOLDS = "textDocument/foldingRange";
  private static final String SELECTION = "textDocument/selectionRange";

  /** The kind that editors are used to for a heading. */
  private static final int STRING_SYMBOL = 15;

  private record Open(Span span, ArrayNode children) {}

  public OutlineHandler() {
    super("outline", Set.of(SYMBOLS, FOLDS, SELECTION));
  }

  @Override
  public boolean serves(Document document) {
    return document.isFile() && document.isHost() && !document.isLeftToEditor();
  }

  @Override
  public JsonNode answer(String method, Document document, JsonNode params) {
    return switch (method) {
      case SYMBOLS -> headings(document);
      case FOLDS -> folds(document);
      default -> selections(document, params.path("positions"));
    };
  }

  private static JsonNode headings(Document document) {
    ArrayNode top = Json.array();
    Deque<Open> open =
        new ArrayDeque<>(List.of(new Open(new Span(0, document.text().length()), top)));
    for (Section section : document.sections()) {
      Section.Heading heading = section.heading();
      if (heading != null) {
        while (open.size() > 1 && !open.element().span.contains(section.span())) {
          open.pop();
        }
        ObjectNode symbol = open.element().children.addObject();
        symbol
            .put("name", heading.name().isBlank() ? "#" : heading.name())
            .put("kind", STRING_SYMBOL);
        symbol.set("range", document.range(section.span()));
        symbol.set("selectionRange", document.range(heading.span()));
        open.push(new Open(section.span(), symbol.putArray("children")));
      }
    }
    return top;
  }

  private static JsonNode folds(Document document) {
    ArrayNode folds = Json.array();
    for (Section section : document.sections()) {
      JsonNode range = document.range(section.span());
      folds
          .addObject()
          .put("startLine", range.at("/start/line").asInt())
          .put("endLine", range.at("/end/line").asInt());
    }
    return folds;
  }

  private static JsonNode selections(Document document, JsonNode positions) {
    List<Section> sections = document.sections();
    ArrayNode chains = Json.array();
    for (JsonNode position : positions) {
      Span cursor = document.span(position);
      JsonNode chain = MissingNode.getInstance();
      for (Section section : sections) {
        if (section.span().contains(cursor)) {
          chain = Json.object("range", document.range(section.span())).set("parent", chain);
        }
      }
      chains.add(chain.isObject() ? chain : Json.object("range", document.range(cursor)));
    }
    return chains;
  }
}
