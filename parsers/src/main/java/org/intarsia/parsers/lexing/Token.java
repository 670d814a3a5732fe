package org.intarsia.parsers.lexing;

import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;

/**
 * One word, string, bracket or other unit of code. Comments and white space are not tokens.
 *
 * @param text its text if it is a word, a mark or a bracket, and otherwise empty
 * @param startsLine whether no other token is before it on its line
 */
public record Token(Kind kind, int start, int end, String text, boolean startsLine) {
  /** What a token is. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    /** An operator or other punctuation. */
    MARK,
    OPEN,
    CLOSE,
    /** Text that is not code, such as that of a template or a regular expression. */
    TEXT,
    /** A line for some other reader, such as a preprocessor or a notebook. */
    DIRECTIVE,
    /** Before the first token or after the last. */
    NONE
  }

  public boolean is(String wordOrMark) {
    return text.equals(wordOrMark);
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  public boolean isAny(String... wordsAndMarks) {
    return ArrayUtils.contains(wordsAndMarks, text);
  }

  public boolean isIn(Set<String> wordsAndMarks) {
    return wordsAndMarks.contains(text);
  }
}
