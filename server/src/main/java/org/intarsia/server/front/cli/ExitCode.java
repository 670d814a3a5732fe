package org.intarsia.server.front.cli;

/** The exit codes that all commands share. */
final class ExitCode {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int FAILED = 2;

  private ExitCode() {}
}
