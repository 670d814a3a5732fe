package org.intarsia.child.rpc;

import static java.util.Objects.requireNonNullElse;

/** The error in a JSON-RPC response. */
public final class RpcException extends RuntimeException {
  public static final int PARSE_ERROR = -32700;
  public static final int INVALID_REQUEST = -32600;
  public static final int METHOD_NOT_FOUND = -32601;
  public static final int INVALID_PARAMS = -32602;
  public static final int INTERNAL_ERROR = -32603;
  public static final int NOT_INITIALIZED = -32002;
  public static final int REQUEST_FAILED = -32803;
  private static final int SERVER_CANCELLED = -32802;
  public static final int CONTENT_MODIFIED = -32801;
  public static final int REQUEST_CANCELLED = -32800;

  private final int code;

  public RpcException(int code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** Whether the request was only broken off, so that asking again may succeed. */
  public boolean asksToTryAgain() {
    return code == SERVER_CANCELLED || code == CONTENT_MODIFIED || code == REQUEST_CANCELLED;
  }

  @Override
  public String getMessage() {
    return requireNonNullElse(super.getMessage(), "");
  }
}
