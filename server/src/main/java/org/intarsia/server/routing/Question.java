package org.intarsia.server.routing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.mapping.Span;
import org.intarsia.server.children.Responder;
import org.intarsia.server.documents.View;
import org.intarsia.server.editor.Request;
import org.intarsia.server.remap.Origins;
import org.jspecify.annotations.Nullable;

/**
 * A request on its way to one responder.
 *
 * @param options what the responder declared for the capability
 * @param params already in the responder's terms, and free to change
 * @param place the request's position or range in the document
 */
public record Question(
    String method,
    Request request,
    Responder to,
    JsonNode options,
    ObjectNode params,
    @Nullable View view,
    @Nullable Span place,
    Origins.@Nullable Origin origin) {

  public Question as(String otherMethod) {
    return new Question(otherMethod, request, to, options, params, view, place, origin);
  }
}
