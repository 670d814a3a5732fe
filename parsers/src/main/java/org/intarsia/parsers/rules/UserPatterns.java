package org.intarsia.parsers.rules;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;

/**
 * Compiles the regular expressions and globs of a config with RE2/J, whose time is linear whatever
 * the pattern.
 */
final class UserPatterns {
  private UserPatterns() {}

  static Pattern ofRegex(String key, String regex) {
    try {
      return Pattern.compile(regex, Pattern.MULTILINE);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          key
              + " is not a valid pattern: "
              + e.getDescription()
              + " at `"
              + e.getPattern()
              + "`. Use RE2 syntax, which has no look-around and no back-references.",
          e);
    }
  }

  static Pattern ofGlob(String glob) {
    StringBuilder regex = new StringBuilder("(?:^|/)");
    int braces = 0;
    for (int at = glob.startsWith("./") ? 2 : glob.startsWith("/") ? 1 : 0;
        at < glob.length();
        at++) {
      char c = glob.charAt(at);
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (glob.startsWith("**", at)) {
        boolean wholeDirectories = glob.startsWith("/", at + 2);
        regex.append(wholeDirectories ? "(?:.*/)?" : ".*");
        at += wholeDirectories ? 2 : 1;
        continue;
      }
      regex.append(
          switch (c) {
            case '*' -> "[^/]*";
            case '?' -> "[^/]";
            case '{' -> "(?:";
            case '}' -> ")";
            case ',' -> braces > 0 ? "|" : ",";
            default -> Pattern.quote(String.valueOf(c));
          });
    }
    try {
      return Pattern.compile(regex + "$", Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException("files has a glob whose braces do not pair: " + glob, e);
    }
  }
}
