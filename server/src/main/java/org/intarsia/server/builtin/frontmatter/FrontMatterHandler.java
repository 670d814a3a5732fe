package org.intarsia.server.builtin.frontmatter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.markdown.SveltexHandler;
import org.intarsia.server.handlers.BuiltInHandler;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.Markup;
import org.jspecify.annotations.Nullable;

/** Completion and hover for the keys and values of YAML and TOML front matter. */
public final class FrontMatterHandler extends BuiltInHandler {
  private static final String MDN = "https://developer.mozilla.org/en-US/docs/Web/";
  private static final int PROPERTY = 10;
  private static final int VALUE = 12;

  /** Loaded with the first request. The key {@code names} holds the standard names of metadata. */
  private static final class Keys {
    static final JsonNode BY_BLOCK = Json.resource(FrontMatterHandler.class, "keys.json");
  }

  public FrontMatterHandler() {
    super("front-matter", Set.of(COMPLETION, HOVER), " ");
  }

  @Override
  public boolean serves(Document document) {
    return (document.language().equals("yaml") || isToml(document))
        && document.role().equals("front-matter");
  }

  @Override
  public @Nullable JsonNode answer(String method, Document document, JsonNode params) {
    Span cursor = Span.at(document.cursor(params));
    List<FrontMatterLine> entries = FrontMatterLine.allIn(document.text(), isToml(document));
    boolean completes = method.equals(COMPLETION);
    for (int i = 0; i < entries.size(); i++) {
      FrontMatterLine entry = entries.get(i);
      Span value = entry.value();
      if (entry.key().contains(cursor)) {
        return completes
            ? keys(document, entry, neighbours(entries, i))
            : hover(document, entry.key(), keysOf(entry.block()).path(entry.name()));
      } else if (value != null && value.contains(cursor)) {
        JsonNode key = meaning(entry, neighbours(entries, i), document.text());
        JsonNode named =
            entry.block().equals("meta")
                ? Keys.BY_BLOCK.path("names").path(value.in(document.text()))
                : MissingNode.getInstance();
        boolean isListed = Json.strings(key.path("values")).contains(value.in(document.text()));
        return completes
            ? values(document, value, key)
            : hover(document, value, isListed && named.isMissingNode() ? key : named);
      }
    }
    return null;
  }

  private static boolean isToml(Document document) {
    return document.language().equals("toml");
  }

  private static ObjectNode keysOf(String block) {
    ObjectNode keys =
        block.equals("names") ? Json.object() : Json.copyOf(Keys.BY_BLOCK.path(block));
    return block.isEmpty() || block.equals("meta")
        ? keys.setAll(Json.copyOf(Keys.BY_BLOCK.path("names")))
        : keys;
  }

  /** The other entries of the top level, or of the same mapping in a block. */
  private static List<FrontMatterLine> neighbours(List<FrontMatterLine> entries, int index) {
    FrontMatterLine own = entries.get(index);
    int first = own.block().isEmpty() ? 0 : index;
    int end = own.block().isEmpty() ? entries.size() : index + 1;
    while (first > 0
        && !entries.get(first).startsItem()
        && entries.get(first - 1).block().equals(own.block())) {
      first--;
    }
    while (end < entries.size()
        && !entries.get(end).startsItem()
        && entries.get(end).block().equals(own.block())) {
      end++;
    }
    return entries.subList(first, end).stream()
        .filter(each -> !each.equals(own) && each.block().equals(own.block()))
        .toList();
  }

  /** What a {@code content} can be depends on the {@code name} beside it. */
  private static JsonNode meaning(
      FrontMatterLine entry, List<FrontMatterLine> neighbours, String text) {
    for (FrontMatterLine other : neighbours) {
      Span name = other.value();
      if (entry.block().equals("meta")
          && entry.name().equals("content")
          && other.name().equals("name")
          && name != null) {
        return Keys.BY_BLOCK.path("names").path(name.in(text));
      }
    }
    return keysOf(entry.block()).path(entry.name());
  }

  private static JsonNode keys(
      Document document, FrontMatterLine entry, List<FrontMatterLine> neighbours) {
    ArrayNode items = Json.array();
    ObjectNode keys =
        keysOf(entry.block()).without(neighbours.stream().map(FrontMatterLine::name).toList());
    String rest =
        document.text().substring(entry.key().end(), Lines.end(document.text(), entry.key().end()));
    // Other generators know only the common keys.
    boolean offersAll =
        !entry.block().isEmpty()
            || new SveltexHandler()
                .configuredBy(document.settings())
                .readsFile(document.hostPath());
    keys.forEachEntry(
        (name, key) -> {
          if (offersAll || key.has("common")) {
            String tail =
                !rest.isBlank() ? "" : isToml(document) ? " = " : key.has("block") ? ":" : ": ";
            ObjectNode item = document.completion(name, entry.key(), name + tail);
            item.put("kind", PROPERTY).set("documentation", Markup.content(about(key)));
            items.add(item);
          }
        });
    return items;
  }

  private static JsonNode values(Document document, Span typed, JsonNode key) {
    ArrayNode items = Json.array();
    String quote =
        isToml(document) && "\"'".indexOf(document.text().charAt(typed.start() - 1)) < 0
            ? "\""
            : "";
    for (String value : Json.strings(key.path("values"))) {
      items.add(document.completion(value, typed, quote + value + quote).put("kind", VALUE));
    }
    return items;
  }

  private static @Nullable JsonNode hover(Document document, Span span, JsonNode key) {
    return key.isObject() ? document.hover(span, about(key)) : null;
  }

  private static String about(JsonNode key) {
    return "%s\n\n[MDN Reference](%s%s)"
        .formatted(key.path("about").asText(), MDN, key.path("mdn").asText());
  }
}
