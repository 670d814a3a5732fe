package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.files.Uris;

/**
 * Finds which mentions of a word mean one thing, by where their children say that each is defined.
 */
record Uses(Inquiry inquiry, String family, BiPredicate<Mention, List<Place>> isMeant) {
  /** Fewer than the session keeps open of the files that it has only read. */
  private static final int PAGES_AT_ONCE = 12;

  /** Gives a visitor the uses on each page that has some, while that page is still open. */
  void on(List<String> pages, String word, Consumer<List<Mention>> visitor) {
    for (int first = 0; first < pages.size(); first += PAGES_AT_ONCE) {
      inquiry.report(first, pages.size());
      // A child reads its project again after each file that it is given, so all are given first.
      List<Snapshot> batch =
          pages.subList(first, Math.min(pages.size(), first + PAGES_AT_ONCE)).stream()
              .map(inquiry::snapshotOf)
              .toList();
      List<Map<Mention, CompletableFuture<JsonNode>>> asked =
          batch.stream().map(page -> ask(page, word)).toList();
      for (int i = 0; i < batch.size(); i++) {
        List<Mention> uses = meant(settled(batch.get(i), word, asked.get(i)));
        if (!uses.isEmpty()) {
          visitor.accept(uses);
        }
      }
    }
  }

  List<Mention> in(Snapshot page, String word) {
    return meant(ask(page, word));
  }

  /** A page gets the imports that it leaves to its reader only once it has been checked. */
  private Map<Mention, CompletableFuture<JsonNode>> settled(
      Snapshot page, String word, Map<Mention, CompletableFuture<JsonNode>> asked) {
    if (asked.entrySet().stream()
        .noneMatch(each -> each.getKey().isName() && Inquiry.await(each.getValue()).isEmpty())) {
      return asked;
    }
    String uri = page.host().uri();
    Inquiry.await(inquiry.send(Diagnostics.WITH_COVERAGE, Uris.documentParams(uri).tree()));
    return ask(inquiry.snapshotOf(uri), word);
  }

  private Map<Mention, CompletableFuture<JsonNode>> ask(Snapshot page, String word) {
    Map<Mention, CompletableFuture<JsonNode>> asked = new LinkedHashMap<>();
    Mention.of(word, page, family, inquiry.workspace().encoding())
        .forEach(each -> asked.put(each, inquiry.definitionAt(each.place())));
    return asked;
  }

  private List<Mention> meant(Map<Mention, CompletableFuture<JsonNode>> asked) {
    Map<Mention, List<Place>> definitions = new LinkedHashMap<>();
    asked.forEach((mention, answer) -> definitions.put(mention, Place.in(Inquiry.await(answer))));
    List<Mention> direct =
        definitions.entrySet().stream()
            .filter(each -> isMeant.test(each.getKey(), each.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    Stream<Mention> indirect =
        definitions.entrySet().stream()
            .filter(
                each ->
                    each.getKey().isShorthand()
                        && direct.stream()
                            .anyMatch(use -> leadsTo(each.getValue(), each.getKey(), use)))
            .map(Map.Entry::getKey);
    return Stream.concat(direct.stream(), indirect.filter(each -> !direct.contains(each))).toList();
  }

  /**
   * TypeScript follows a shorthand only as far as its import, which has no place if it was implied.
   */
  private static boolean leadsTo(List<Place> definitions, Mention shorthand, Mention use) {
    return use.isVariable()
        && (definitions.isEmpty()
            ? shorthand.view().equals(use.view())
            : definitions.stream().anyMatch(place -> place.key().equals(use.place().key())));
  }
}
