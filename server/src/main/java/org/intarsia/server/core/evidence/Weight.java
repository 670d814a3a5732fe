package org.intarsia.server.core.evidence;

/** How much a finding in an example shows. */
public enum Weight {
  /** A reader who copies the example would fail. */
  ERROR(1),
  /** It looks wrong, but something that the server cannot see may make it right. */
  WARNING(2),
  HINT(4);

  private final int severity;

  Weight(int severity) {
    this.severity = severity;
  }

  /** As the protocol has it. */
  public int severity() {
    return severity;
  }
}
