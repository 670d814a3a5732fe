package org.intarsia.server.core.routing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.ItemOrigins;
import org.jspecify.annotations.Nullable;

/**
 * A request on its way to one responder.
 *
 * @param options what the responder declared for the capability
 * @param params already in the responder's terms, and free to change
 * @param place the request's position or range in the document
 */
public record RoutedRequest(
    String method,
    Request request,
    Responder to,
    JsonNode options,
    ObjectNode params,
    @Nullable View view,
    @Nullable Span place,
    ItemOrigins.@Nullable Origin origin) {

  /** Lays the members of an object over its params. */
  public RoutedRequest with(JsonNode members) {
    params.setAll(Json.copyOf(members));
    return this;
  }

  public RoutedRequest as(String otherMethod) {
    return new RoutedRequest(otherMethod, request, to, options, params, view, place, origin);
  }
}
