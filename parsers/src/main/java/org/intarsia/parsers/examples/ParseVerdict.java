package org.intarsia.parsers.examples;

import org.intarsia.parsers.language.Framing;

/**
 * What a parser has made of a block.
 *
 * @param framing the reading that parses, or else the one that got furthest
 * @param reason why it is skipped, as a sentence for the user
 */
public record ParseVerdict(Kind kind, Framing framing, String reason) {
  /** How the block is checked. */
  public enum Kind {
    PARSES,
    /** It is meant as code, and has a syntax error. */
    BROKEN,
    /** It does not parse and no small repair mends it, so it may not be meant as code. */
    DOUBTFUL,
    SKIPPED;

    /** Whether the block is shown to its server with a syntax error in it. */
    public boolean hasSyntaxError() {
      return this == BROKEN || this == DOUBTFUL;
    }
  }
}
