package org.intarsia.parsers.html;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;

/** Reads and writes the character references that matter to code. */
final class CharacterReferences {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "&(?:#(\\d{1,7}+);?|#[xX](\\p{XDigit}{1,6}+);?|(amp|lt|gt|quot|apos|nbsp)(?:;|(?![\\w=])))");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00A0");
  private static final Map<Character, String> WRITTEN =
      Map.of('&', "&amp;", '<', "&lt;", '>', "&gt;", '"', "&quot;");

  private CharacterReferences() {}

  /**
   * Other named references can only stand in strings and comments, so they are left as they are.
   */
  static Excerpt decoded(String text, Span span) {
    Excerpt excerpt = new Excerpt(text, span.start(), span.end());
    Matcher reference = REFERENCE.matcher(text).region(span.start(), span.end());
    while (reference.find()) {
      excerpt.decode(reference.start(), reference.end(), valueOf(reference));
    }
    return excerpt;
  }

  private static String valueOf(Matcher reference) {
    if (reference.group(3) != null) {
      return NAMED.getOrDefault(reference.group(3), "");
    }
    int codePoint =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    boolean valid =
        codePoint > 0
            && Character.isValidCodePoint(codePoint)
            && Character.getType(codePoint) != Character.SURROGATE;
    return codePoint == '\r' ? "\n" : Character.toString(valid ? codePoint : 0xFFFD);
  }

  /** Writes each of some characters as a reference. */
  static UnaryOperator<String> escaping(String characters) {
    return plain -> {
      StringBuilder written = new StringBuilder(plain.length());
      for (int at = 0; at < plain.length(); at++) {
        char c = plain.charAt(at);
        if (characters.indexOf(c) < 0) {
          written.append(c);
        } else {
          written.append(WRITTEN.getOrDefault(c, "&#" + (int) c + ";"));
        }
      }
      return written.toString();
    };
  }
}
