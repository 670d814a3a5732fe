package org.intarsia.server.core.shadow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.SortedSet;
import java.util.TreeSet;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.files.Range;

/**
 * Completes the diagnostics of rust-analyzer from its semantic tokens. It has no diagnostic for a
 * type or a path that does not resolve, but it colours each such name.
 */
final class UnresolvedPaths {
  private static final int FIELDS = 5;

  private final Text text;
  private final Tokens tokens;
  private final PositionEncoding encoding;
  private final SortedSet<Integer> unresolved = new TreeSet<>();

  /**
   * {@code data} has the protocol's encoding, in which {@code type} stands for an unresolved name.
   */
  UnresolvedPaths(Text text, PositionEncoding encoding, JsonNode data, int type) {
    this.text = text;
    this.tokens = Languages.profile("rust").tokens(text.content());
    this.encoding = encoding;
    Position at = new Position(0, 0);
    for (int i = 0; i + FIELDS <= data.size(); i += FIELDS) {
      int down = data.path(i).asInt();
      at =
          new Position(
              at.line() + down, data.path(i + 1).asInt() + (down == 0 ? at.character() : 0));
      int offset = new Range(at, at).in(text, encoding).start();
      if (data.path(i + 3).asInt() == type
          && tokens.get(tokens.indexAt(offset)).start() == offset) {
        unresolved.add(tokens.indexAt(offset));
      }
    }
  }

  /**
   * An unresolved import is narrowed to the name that is missing, and each other such name is
   * added.
   */
  ArrayNode completing(JsonNode diagnostics) {
    ArrayNode all = Json.array();
    SortedSet<Integer> left = new TreeSet<>(unresolved);
    for (JsonNode each : diagnostics) {
      Span span =
          Range.parse(each.path("range")).map(range -> range.in(text, encoding)).orElse(Span.at(0));
      SortedSet<Integer> inside =
          left.subSet(tokens.indexAt(span.start()), tokens.indexAt(span.end()));
      String code = each.path("code").asText();
      if (code.equals("E0432") && !inside.isEmpty()) {
        all.add(Json.copyOf(each).set("range", rangeOf(inside.first())));
      } else {
        all.add(each);
      }
      if (code.matches("E0432|E0425|E0599|E0559|E0560|unresolved-.*")) {
        inside.clear();
      }
    }
    for (int name : left) {
      int qualifier = tokens.are(name - 2, ":", ":") ? name - 3 : Tokens.NONE;
      String word = tokens.get(name).text();
      if (qualifier != Tokens.NONE
          && !unresolved.contains(qualifier)
          && tokens.get(qualifier).is(Token.Kind.WORD)) {
        all.add(
            finding(
                name,
                "unresolved-path",
                "cannot find `%s` in `%s`".formatted(word, tokens.get(qualifier).text())));
      } else if (qualifier == Tokens.NONE
          && !tokens.get(name - 1).is(".")
          && (word.matches("[A-Z]\\w*+") || tokens.are(name + 1, ":", ":"))) {
        all.add(finding(name, "unresolved-name", "cannot find `%s` in this scope".formatted(word)));
      }
    }
    return all;
  }

  private JsonNode finding(int name, String code, String message) {
    return Json.object("range", rangeOf(name))
        .put("severity", 1)
        .put("source", "rust-analyzer")
        .put("code", code)
        .put("message", message);
  }

  private JsonNode rangeOf(int name) {
    return Range.of(new Span(tokens.get(name).start(), tokens.get(name).end()), text, encoding)
        .json();
  }
}
