package org.intarsia.parsers.language;

import java.util.regex.Pattern;

/**
 * A kind of fragment that docs show of a language, and the text around it that makes it whole.
 *
 * @param start how such a fragment begins, for a frame that would make almost anything parse
 * @param keepsComma it does not parse without a comma at its end
 */
public record Fragment(Pattern start, String before, String after, boolean keepsComma) {
  static Fragment of(String before, String after) {
    return of("", before, after);
  }

  static Fragment of(String start, String before, String after) {
    return new Fragment(Pattern.compile(start), before, after, false);
  }

  static Fragment keepingComma(String start, String before, String after) {
    return new Fragment(Pattern.compile(start), before, after, true);
  }
}
