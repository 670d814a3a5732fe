package org.intarsia.child.rpc;

import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.Keys;
import org.intarsia.child.json.RawJson;

/** A request, a notification or a response, with its parts found and not decoded. */
public record Message(RawJson id, String method, RawJson params, RawJson result, RawJson error) {
  private static final Keys PARTS = Keys.of("id", "method", "params", "result", "error");
  private static final RawJson FALSE = RawJson.spelled("false");

  /** JSON that is not an object gives a message with no parts. */
  static Message parse(RawJson body) {
    RawJson id = RawJson.MISSING;
    RawJson method = RawJson.MISSING;
    RawJson params = RawJson.MISSING;
    RawJson result = RawJson.MISSING;
    RawJson error = RawJson.MISSING;
    JsonCursor in = body.cursor();
    if (in.enter('{')) {
      while (in.hasNext()) {
        switch (in.key(PARTS)) {
          case "id" -> id = in.value();
          case "method" -> method = in.value();
          case "params" -> params = in.value();
          // A response has no other object or array.
          case "result" -> result = id.isMissing() ? in.value() : in.lastValue();
          case "error" -> error = in.value();
          default -> in.skip();
        }
      }
    } else {
      in.value().tree();
    }
    if (!in.isAtEnd()) {
      throw new RpcException(RpcException.PARSE_ERROR, "text follows the message");
    }
    id = id.canonical();
    if (id.isObject() || id.isArray() || id.isTrue() || id.equals(FALSE)) {
      throw new RpcException(RpcException.INVALID_REQUEST, "an id is a number or a string");
    }
    return new Message(id, method.asString(), params, result, error);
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
