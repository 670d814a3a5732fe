package org.intarsia.parsers.lexing;

/** Steps through a text whose lines end with LF, CRLF or CR. */
public final class Lines {
  private Lines() {}

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  /** Where the line that holds an offset starts. */
  public static int start(String text, int offset) {
    return Skip.back(text, offset, c -> !isBreak((char) c));
  }

  /** Where the line that holds an offset ends, before its line break. */
  public static int end(String text, int offset) {
    int at = offset;
    while (at < text.length() && !isBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Where the next line starts, or the text ends. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The first offset from this one on that holds neither a space nor a tab. */
  public static int afterBlanks(String text, int offset) {
    return Skip.over(text, offset, Lines::isBlank);
  }

  /** Whether only spaces and tabs are left of the line. */
  public static boolean isBlankFrom(String text, int offset) {
    int at = afterBlanks(text, offset);
    return at == text.length() || isBreak(text.charAt(at));
  }
}
