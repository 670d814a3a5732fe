package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Scan;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/** Adds what the examples and cells of closed files declare to the symbols of the workspace. */
final class ExampleSymbols {
  /** A shorter query would have nearly every file parsed. */
  static final int SHORTEST_QUERY = 3;

  private static final int MOST = 500;
  private static final int VARIABLE = 13;

  /** The protocol's kind of symbol, by the word that declares it. */
  private static final Map<String, Integer> KINDS =
      Map.of(
          "class",
          5,
          "enum",
          10,
          "interface",
          11,
          "trait",
          11,
          "def",
          12,
          "fn",
          12,
          "func",
          12,
          "function",
          12,
          "struct",
          23,
          "record",
          23);

  private final String query;
  private final PositionEncoding encoding;
  private final ArrayNode symbols = Json.array();

  private ExampleSymbols(Inquiry inquiry) {
    query = inquiry.params().path("query").asText();
    encoding = inquiry.workspace().encoding();
  }

  static JsonNode of(CompletableFuture<JsonNode> plain, Inquiry inquiry) {
    ExampleSymbols found = new ExampleSymbols(inquiry);
    new PageSearch(inquiry).visit(found::mayHaveMore, (file, stamp) -> {}, found::addAll);
    JsonNode known = Inquiry.await(plain);
    // A child lists those of the files that it has been shown.
    Set<List<Object>> listed =
        known.valueStream().map(ExampleSymbols::keyOf).collect(Collectors.toSet());
    List<JsonNode> more =
        found.symbols.valueStream().filter(each -> !listed.contains(keyOf(each))).toList();
    return more.isEmpty()
        ? known
        : Json.array(Stream.concat(known.valueStream(), more.stream()).toList());
  }

  private static List<Object> keyOf(JsonNode symbol) {
    return List.of(
        symbol.path("name"),
        Uris.key(symbol.at("/location/uri").asText()),
        symbol.at("/location/range/start/line"));
  }

  private boolean mayHaveMore(String text) {
    return symbols.size() < MOST && Strings.CI.contains(text, query);
  }

  private void addAll(String uri, RegionNode root) {
    Text text = Text.of(root.region().text());
    for (RegionNode node : root.descendants()) {
      String code = node.region().text();
      if (!mayHaveMore(code)) {
        continue;
      }
      Scan scan = Languages.profile(node.region().language()).scan(code);
      for (String name : scan.declared().keySet()) {
        List<Scan.Mention> mentions = scan.mentions().getOrDefault(name, List.of());
        if (Strings.CI.contains(name, query)
            && !scan.imported().contains(name)
            && !mentions.isEmpty()) {
          Scan.Mention first =
              mentions.stream()
                  .filter(each -> kindAt(code, each) != VARIABLE)
                  .findFirst()
                  .orElse(mentions.get(0));
          Place place =
              new Place(
                  uri, Range.of(node.toHost(new Span(first.start(), first.end())), text, encoding));
          symbols
              .addObject()
              .put("name", name)
              .put("kind", kindAt(code, first))
              .set("location", place.json());
        }
      }
    }
  }

  private static int kindAt(String code, Scan.Mention name) {
    return KINDS.getOrDefault(
        Mention.wordAround(code, Math.max(0, name.start() - 1)).in(code), VARIABLE);
  }
}
