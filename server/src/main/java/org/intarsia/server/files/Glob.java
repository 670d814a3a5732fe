package org.intarsia.server.files;

import java.io.File;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A pattern for paths, as LSP has them: {@code *} and {@code ?} within a name, {@code **} for any
 * number of folders, {@code {a,b}}, {@code [0-9]} and {@code [!0-9]}. A bracket or brace that is
 * not closed stands for itself.
 */
public final class Glob {
  /** With more wildcards and alternatives than this, backtracking could take for ever. */
  private static final int MOST_CHOICES = 3;

  private static final String NO_SLASH = "(?!/)";

  private final String source;
  private final Predicate<String> pattern;

  /** A project writes its own globs. Java's engine is the faster one for the usual few choices. */
  private Glob(String source, String flags) {
    this.source = source;
    String regex = regexOf(source);
    Pattern quick = Pattern.compile(flags + regex, Pattern.UNICODE_CASE);
    this.pattern =
        regex.chars().filter(c -> c == '*' || c == '|').count() <= MOST_CHOICES
            ? quick.asMatchPredicate()
            : com.google.re2j.Pattern.compile(
                    flags + regex.replace(NO_SLASH + "[^", "[^/").replace(NO_SLASH, ""))
                ::matches;
  }

  /** Throws {@link PatternSyntaxException} for a range that runs backwards. */
  public static Glob compile(String glob) {
    return new Glob(glob, "(?s)");
  }

  public static Glob compileIgnoringCase(String glob) {
    return new Glob(glob, "(?si)");
  }

  /** Whether the whole of a path with forward slashes fits. */
  public boolean matches(String path) {
    return pattern.test(path);
  }

  public boolean matches(Path path) {
    return matches(path.toString().replace(File.separatorChar, '/'));
  }

  @Override
  public String toString() {
    return source;
  }

  private static String regexOf(String glob) {
    StringBuilder regex = new StringBuilder();
    int openBraces = 0;
    int at = 0;
    while (at < glob.length()) {
      char c = glob.charAt(at);
      int next = at + 1;
      if (glob.startsWith("**/", at) && startsName(glob, at)) {
        regex.append("(?:.*/)?");
        next = at + 3;
      } else if (glob.startsWith("/**", at) && endsGlob(glob, at + 3, openBraces)) {
        regex.append("(?:/.*)?");
        next = at + 3;
      } else if (glob.startsWith("**", at)
          && startsName(glob, at)
          && endsGlob(glob, at + 2, openBraces)) {
        regex.append(".*");
        next = at + 2;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else if (c == '[' && glob.indexOf(']', at + 2) > 0) {
        next = glob.indexOf(']', at + 2) + 1;
        regex.append(characterClass(glob.substring(at + 1, next - 1)));
      } else if (c == '{' && isClosed(glob, at)) {
        openBraces++;
        regex.append("(?:");
      } else if (openBraces > 0 && c == ',') {
        regex.append('|');
      } else if (openBraces > 0 && c == '}') {
        openBraces--;
        regex.append(')');
      } else {
        regex.append(literal(c));
      }
      at = next;
    }
    return regex.toString();
  }

  private static boolean startsName(String glob, int at) {
    return at == 0 || "/{,".indexOf(glob.charAt(at - 1)) >= 0;
  }

  private static boolean endsGlob(String glob, int at, int openBraces) {
    return at == glob.length() || (openBraces > 0 && ",}".indexOf(glob.charAt(at)) >= 0);
  }

  private static boolean isClosed(String glob, int openingBrace) {
    int depth = 0;
    for (int at = openingBrace; at < glob.length(); at++) {
      if (glob.charAt(at) == '{') {
        depth++;
      } else if (glob.charAt(at) == '}' && --depth == 0) {
        return true;
      }
    }
    return false;
  }

  private static String characterClass(String inside) {
    boolean negated = inside.length() > 1 && (inside.startsWith("!") || inside.startsWith("^"));
    StringBuilder regex = new StringBuilder(NO_SLASH + (negated ? "[^" : "["));
    for (int at = negated ? 1 : 0; at < inside.length(); at++) {
      regex.append(inside.charAt(at) == '-' ? "-" : literal(inside.charAt(at)));
    }
    return regex.append(']').toString();
  }

  private static String literal(char c) {
    return c < 128 && !Character.isLetterOrDigit(c) ? "\\" + c : String.valueOf(c);
  }
}
