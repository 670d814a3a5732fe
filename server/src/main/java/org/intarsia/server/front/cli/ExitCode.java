package org.intarsia.server.front.cli;

/** What a command's exit code says. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int FAILED = 2;

  private ExitCode() {}
}
