package org.intarsia.server.cli;

/** What a command's exit code says. */
public final class ExitCode {
  public static final int CLEAN = 0;
  public static final int FINDINGS = 1;
  public static final int FAILED = 2;

  private ExitCode() {}
}
