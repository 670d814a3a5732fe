package org.intarsia.server.core.routing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.files.Range;

/**
 * Follows a name from one virtual document into the others of its host. A later document sees an
 * earlier block as a copy, so the uses in it are found by asking there too.
 */
final class ReferenceFollower {
  private ReferenceFollower() {}

  /** The documents that hold one of a reply's places, each with a cursor on it in the host. */
  static Map<View, Span> beyond(Reply reply, Predicate<View> isNew) {
    View asked = reply.routed().view();
    if (asked == null || asked.isFile()) {
      return Map.of();
    }
    List<View> others =
        asked.snapshot().virtualViews().stream()
            .filter(view -> view.language().equals(asked.language()) && isNew.test(view))
            .toList();
    Map<View, Span> found = new LinkedHashMap<>();
    if (!others.isEmpty()) {
      List<Span> places = new ArrayList<>();
      collect(reply.json().tree(), reply.translation(), asked.host(), places);
      for (View other : others) {
        places.stream()
            .filter(place -> holdsTheSameName(other, place))
            .findFirst()
            .ifPresent(place -> found.put(other, Span.at(place.start())));
      }
    }
    return found;
  }

  /** A copy in which the name is marked was declared again there, and so is another name. */
  private static boolean holdsTheSameName(View view, Span inHost) {
    return view.document()
        .toVirtual(inHost, Feature.NAVIGATION)
        .filter(span -> !view.text().content().startsWith(DocumentPlanner.MARK, span.end()))
        .filter(span -> !span.in(view.text().content()).contains(DocumentPlanner.MARK))
        .isPresent();
  }

  private static void collect(
      JsonNode value, Translation around, HostFile host, List<Span> places) {
    JsonNode uri = value.has("uri") ? value.path("uri") : value.at("/textDocument/uri");
    Translation here = uri.isTextual() ? around.in(uri.asText()).orElse(null) : around;
    if (here == null) {
      return;
    }
    if (here.view().filter(view -> view.host().equals(host)).isPresent()) {
      Range.parse(value.path("range")).flatMap(here::hostSpan).ifPresent(places::add);
    }
    if (value.path("changes").isObject()) {
      for (Map.Entry<String, JsonNode> file : value.path("changes").properties()) {
        here.in(file.getKey()).ifPresent(there -> collect(file.getValue(), there, host, places));
      }
    } else {
      value.forEach(inner -> collect(inner, here, host, places));
    }
  }
}
