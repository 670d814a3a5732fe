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

  private final Details details;

  public CommandException(Code code, String message, String suggestion) {
    this(new Details(code.name().toLowerCase(Locale.ROOT), message, suggestion, ""));
  }

  private CommandException(Details details) {
    super(details.message, null, false, false);
    this.details = details;
  }

  /** Internal: the commonest fault of the built-in commands. */
  public static CommandException invalidInput(String message, String suggestion) {
    return new CommandException(Code.INVALID_INPUT, message, suggestion);
  }

  public Details details() {
    return details;
  }

  /** A copy with a trace id and without secrets. The id of a nested call is kept. */
  CommandException withTrace(String call, Secrets secrets) {
    String trace = details.trace.isEmpty() ? call : details.trace;
    return new CommandException(
        new Details(
            details.code, secrets.hide(details.message), secrets.hide(details.suggestion), trace));
  }
}
