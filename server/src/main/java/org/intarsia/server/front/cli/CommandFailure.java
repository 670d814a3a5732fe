package org.intarsia.server.front.cli;

/** Ends a command with {@link ExitCode#FAILED}. The message names the cause and the fix. */
final class CommandFailure extends RuntimeException {
  CommandFailure(String message) {
    super(message);
  }
}
