package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.handlers.Markup;

/** Merges the hovers of several servers into one, each below the last. */
public final class Hovers {
  private static final Shape HOVER = Shapes.object().may("range", Shapes.OPTIONAL_RANGE);

  private Hovers() {}

  static RawJson stack(Replies replies) {
    List<RawJson> hovers = new ArrayList<>();
    for (Reply reply : replies.all()) {
      RawJson contents = reply.json().get("contents");
      if (!contents.isEmpty() && !(contents.isString() && contents.length() == 2)) {
        hovers.addAll(reply.elements(HOVER));
      }
    }
    if (hovers.size() < 2) {
      return hovers.isEmpty() ? RawJson.NULL : hovers.get(0);
    }
    boolean markdown = replies.editor().lists("/textDocument/hover/contentFormat", "markdown");
    String text =
        hovers.stream()
            .map(hover -> text(hover.get("contents").tree(), markdown).strip())
            .filter(each -> !each.isEmpty())
            .distinct()
            .collect(Collectors.joining(markdown ? "\n\n---\n\n" : "\n\n"));
    ObjectNode stacked = Json.copyOf(hovers.get(0).tree());
    stacked
        .putObject("contents")
        .put("kind", markdown ? "markdown" : "plaintext")
        .put("value", text);
    return RawJson.of(stacked);
  }

  /** The contents of a hover, in any of their forms, as one text. */
  public static String text(JsonNode contents, boolean markdown) {
    if (contents.isArray()) {
      return contents
          .valueStream()
          .map(each -> text(each, markdown))
          .collect(Collectors.joining("\n\n"));
    }
    String value = contents.isTextual() ? contents.asText() : contents.path("value").asText();
    boolean isLiteral =
        contents.has("language") || contents.path("kind").asText().equals("plaintext");
    if (!markdown || !isLiteral || value.isBlank()) {
      return value;
    }
    return Markup.code(contents.path("language").asText(), value);
  }
}
