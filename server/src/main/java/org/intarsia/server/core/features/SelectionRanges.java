package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.core.routing.Route;
import org.intarsia.server.core.routing.RouteTarget;
import org.intarsia.server.core.routing.RoutedRequest;
import org.intarsia.server.core.routing.Router;
import org.intarsia.server.files.Range;

/** Lets a selection grow from the code out through each host around it. */
record SelectionRanges(Router router, Capability capability) {
  private static final String METHOD = "textDocument/selectionRange";

  /** The positions can lie in different regions, so each is a request of its own. */
  void answer(Request request) {
    Route route =
        Route.of(METHOD, capability, RouteTarget.RANGE, SelectionRanges::chain)
            .adapted(SelectionRanges::asList);
    JsonNode positions = request.params().path("positions");
    Map<Integer, RawJson> chains = new TreeMap<>();
    if (positions.isEmpty()) {
      request.succeed(RawJson.array(List.of()));
    }
    for (int i = 0; i < positions.size(); i++) {
      int index = i;
      ObjectNode params = Json.object("textDocument", request.params().path("textDocument"));
      Request part =
          new Request(
              METHOD,
              params.set("position", positions.path(i)),
              response -> {
                chains.put(index, response.result());
                if (response.error() != null) {
                  request.end(response);
                } else if (chains.size() == positions.size()) {
                  request.succeed(RawJson.array(chains.values()));
                }
              });
      request.owns(() -> part.end(Response.NULL));
      part.attempt(() -> router.route(part, route));
    }
  }

  private static Optional<RoutedRequest> asList(RoutedRequest routed) {
    JsonNode position = routed.params().remove("position");
    routed.params().putArray("positions").add(position);
    return Optional.of(routed);
  }

  private static RawJson chain(Replies replies) {
    List<Range> ranges = new ArrayList<>();
    Span grown = null;
    for (Reply reply : replies.innermostFirst()) {
      for (JsonNode link = reply.json().tree().path(0);
          link.isObject();
          link = link.path("parent")) {
        Range range = Range.parse(link.path("range")).orElse(null);
        Span span = range == null ? null : reply.translation().hostSpan(range).orElse(null);
        if (range != null
            && span != null
            && (grown == null || (span.contains(grown) && !span.equals(grown)))) {
          grown = span;
          reply.translation().range(range).ifPresent(ranges::add);
        }
      }
    }
    if (ranges.isEmpty()) {
      Range.parse(replies.request().params().path("position")).ifPresent(ranges::add);
    }
    JsonNode chain = MissingNode.getInstance();
    for (int i = ranges.size() - 1; i >= 0; i--) {
      chain = Json.object("range", ranges.get(i).json()).set("parent", chain);
    }
    return RawJson.of(chain);
  }
}
