package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.json.Json;

/** The server did something that the script or the protocol does not allow. */
class StepFailure extends RuntimeException {

  StepFailure(String message) {
    super(message);
  }

  /** The server is gone or silent, so no further step can be run. */
  static final class ServerLost extends StepFailure {

    ServerLost(String message) {
      super(message);
    }
  }

  /** The server answered a request with an error, which a step may expect. */
  static final class ErrorAnswer extends StepFailure {
    final transient ObjectNode json;

    ErrorAnswer(String method, String code, String reason) {
      super(method + " failed with " + code + ": " + reason);
      json = Json.object().put("code", code).put("message", reason);
    }
  }
}
