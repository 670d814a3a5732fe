package org.intarsia.parsers.language;

import java.util.Locale;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;

/**
 * A token or comment, as it is compared before and after formatting. Two texts mean the same if
 * their lexemes have the same keys and gaps.
 *
 * @param key what it stands for, which two spellings of one token share
 * @param gap what the layout before it means, such as the end of a command
 */
public record Lexeme(Kind kind, int start, int end, String key, String gap) {
  /** The layout means nothing. */
  static final String FREE = "";

  /** The layout may become anything, but no other layout may become this. */
  static final String ANY = "any";

  static final String GLUED = "glued";
  static final String APART = "apart";
  static final String BREAK = "break";

  private static final Pattern QUOTING = Pattern.compile("[\\\\'\"`]");
  private static final Pattern BLANKS = Pattern.compile("\\s++");

  /** What a lexeme is. */
  public enum Kind {
    CODE,
    STRING,
    COMMENT,
    /** The empty lexeme that ends every text. */
    END
  }

  public Span span() {
    return new Span(start, end);
  }

  /** What is left of the key however a formatter respells it, so that it can be found again. */
  public String outline() {
    return switch (kind) {
      case STRING -> '"' + QUOTING.matcher(key).replaceAll("").toLowerCase(Locale.ROOT);
      case COMMENT -> BLANKS.matcher(key).replaceAll("");
      default -> key.toLowerCase(Locale.ROOT);
    };
  }

  public boolean allowsGapOf(Lexeme later) {
    return gap.equals(ANY) || gap.equals(later.gap);
  }
}
