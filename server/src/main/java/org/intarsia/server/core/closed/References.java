package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.intarsia.child.json.Json;

/** Adds the uses in examples to a child's list of references. */
final class References {
  private References() {}

  static JsonNode of(Subject subject, CompletableFuture<JsonNode> plain, Inquiry inquiry) {
    PageSearch.Found found = new PageSearch(inquiry).forWords(Set.of(subject.word()));
    JsonNode known = Inquiry.await(plain);
    List<Subject> declarations =
        subject.reachesBeyond(found) ? subject.declarations(inquiry) : List.of();
    if (declarations.isEmpty()) {
      return known;
    }
    Map<List<Object>, Place> all = new LinkedHashMap<>();
    Place.in(known).forEach(each -> all.put(each.key(), each));
    Set<List<Object>> targets = new HashSet<>(all.keySet());
    declarations.forEach(each -> targets.add(each.place().key()));
    Uses uses =
        new Uses(
            inquiry,
            subject.family(),
            (any, places) -> places.stream().map(Place::key).anyMatch(targets::contains));
    uses.on(
        found.pages(),
        subject.word(),
        onPage -> {
          for (Mention use : onPage) {
            all.putIfAbsent(use.place().key(), use.place());
            use.alias()
                .ifPresent(
                    alias ->
                        uses.in(use.view().snapshot(), alias)
                            .forEach(each -> all.putIfAbsent(each.place().key(), each.place())));
          }
        });
    return all.isEmpty() ? known : Json.array(all.values().stream().map(Place::json).toList());
  }
}
