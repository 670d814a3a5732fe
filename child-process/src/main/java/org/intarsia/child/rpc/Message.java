package org.intarsia.child.rpc;

import java.util.HashMap;
import java.util.Map;
import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.Keys;
import org.intarsia.child.json.RawJson;

/** A request, a notification or a response, with its parts found and not decoded. */
public record Message(RawJson id, String method, RawJson params, RawJson result, RawJson error) {
  private static final Keys PARTS = Keys.of("id", "method", "params", "result", "error");

  /** JSON that is not an object gives a message with no parts. */
  static Message parse(RawJson body) {
    Map<String, RawJson> parts = new HashMap<>();
    JsonCursor in = body.cursor();
    if (in.enter('{')) {
      while (in.hasNext()) {
        parts.put(in.key(PARTS), in.value());
      }
    } else {
      in.value().tree();
    }
    if (!in.isAtEnd()) {
      throw new RpcException(RpcException.PARSE_ERROR, "text follows the message");
    }
    RawJson id = parts.getOrDefault("id", RawJson.MISSING);
    if (id.isObject() || id.isArray() || id.tree().isBoolean()) {
      throw new RpcException(RpcException.INVALID_REQUEST, "an id is a number or a string");
    }
    return new Message(
        id,
        parts.getOrDefault("method", RawJson.MISSING).asString(),
        parts.getOrDefault("params", RawJson.MISSING),
        parts.getOrDefault("result", RawJson.MISSING),
        parts.getOrDefault("error", RawJson.MISSING));
  }

  public boolean isRequest() {
    return !method.isEmpty() && !id.isAbsent();
  }

  Response asResponse() {
    return error.isAbsent()
        ? Response.of(result)
        : Response.failure(
            error.get("code").asInt(RpcException.INTERNAL_ERROR), error.get("message").asString());
  }
}
