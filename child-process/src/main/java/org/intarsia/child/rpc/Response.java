package org.intarsia.child.rpc;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.RawJson;
import org.jspecify.annotations.Nullable;

/** How a request ended: with a result, or with an error and a null result. */
public record Response(RawJson result, @Nullable RpcException error) {
  public static final Response NULL = of(RawJson.NULL);

  public static Response of(RawJson result) {
    return new Response(result, null);
  }

  public static Response of(JsonNode result) {
    return of(RawJson.of(result));
  }

  public static Response cancelled() {
    return failure(RpcException.REQUEST_CANCELLED, "Cancelled.");
  }

  public static Response failure(int code, String message) {
    return new Response(RawJson.NULL, new RpcException(code, message));
  }
}
