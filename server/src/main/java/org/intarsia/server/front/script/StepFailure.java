package org.intarsia.server.front.script;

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

    private final String code;
    private final String reason;

    ErrorAnswer(String method, String code, String reason) {
      super(method + " failed with " + code + ": " + reason);
      this.code = code;
      this.reason = reason;
    }

    String code() {
      return code;
    }

    String reason() {
      return reason;
    }
  }
}
