package org.intarsia.server.front.doctor;

import java.util.Locale;

/**
 * The doctor's result for one server.
 *
 * @param detail what was seen
 * @param fix what the user can do about it, or nothing
 */
public record ServerHealth(State state, String detail, String fix) {
  /** From the best to the worst. */
  public enum State {
    OK,
    /** It starts, but lacks something. */
    WEAK,
    MISSING,
    BROKEN;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
