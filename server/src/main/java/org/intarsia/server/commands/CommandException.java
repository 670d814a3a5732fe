package org.intarsia.server.commands;

import java.util.Locale;
import org.intarsia.child.secrets.Secrets;

/** Why a call has failed, and what to do about it. */
public final class CommandException extends RuntimeException {

  /** The kind of fault, for a program to go by. */
  public enum Code {
    UNKNOWN_COMMAND,
    INVALID_INPUT,
    NOT_FOUND,
    OUTSIDE_ROOT,
    READ_ONLY,
    INVALID_CONFIG,
    FILE_ERROR,
    SERVER_ERROR,
    RATE_LIMITED,
    INTERNAL,
    CANCELLED
  }

  /** The error as it is sent to a caller. */
  public record Details(
      @About("The kind of fault.") String code,
      @About("What went wrong.") String message,
      @About("What to do about it.") String suggestion,
      @About("The call's id in the log.") String trace) {}

  private final Code code;
  private final String suggestion;
  private final String trace;

  public CommandException(Code code, String message, String suggestion) {
    this(code, message, suggestion, "");
  }

  private CommandException(Code code, String message, String suggestion, String trace) {
    super(message, null, false, false);
    this.code = code;
    this.suggestion = suggestion;
    this.trace = trace;
  }

  public Details details() {
    return new Details(
        code.name().toLowerCase(Locale.ROOT), String.valueOf(getMessage()), suggestion, trace);
  }

  /** A copy with a trace id and without secrets. The id of a nested call is kept. */
  CommandException withTrace(String call, Secrets secrets) {
    return new CommandException(
        code,
        secrets.hide(String.valueOf(getMessage())),
        secrets.hide(suggestion),
        trace.isEmpty() ? call : trace);
  }
}
