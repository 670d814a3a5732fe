package org.intarsia.child.json;

import java.util.Arrays;

/**
 * Walks JSON bytes once from left to right. It finds where values end and checks no more than that.
 *
 * <pre>
 * if (in.enter('{')) {
 *   while (in.hasNext()) {
 *     String key = in.key(keys);
 *     RawJson value = in.value();
 *   }
 * }
 * </pre>
 */
public final class JsonCursor {
  private static final int LONG_VALUE = 1 << 16;

  private final byte[] bytes;
  private final int limit;
  private int at;

  JsonCursor(byte[] bytes, int start, int limit) {
    this.bytes = bytes;
    this.at = start;
    this.limit = limit;
  }

  public int position() {
    return at;
  }

  /** Goes back to an earlier {@link #position}. */
  public void rewind(int position) {
    at = position;
  }

  /** Steps into the next value if it opens with this bracket. */
  public boolean enter(char bracket) {
    boolean opens = peek() == bracket;
    at += opens ? 1 : 0;
    return opens;
  }

  /** Moves to the next member or element, or steps out of the container if there is none. */
  public boolean hasNext() {
    byte next = peek();
    if (next == '}' || next == ']') {
      at++;
      return false;
    }
    if (next == ',') {
      at++;
      peek();
    }
    return true;
  }

  /** Reads a member's key and moves to its value. */
  public String key(Keys known) {
    if (peek() != '"') {
      throw new MalformedJsonException("a key is missing at byte " + at);
    }
    int start = at + 1;
    int index = known.find(bytes, start, limit);
    at = index < 0 ? afterString(start) : start + known.lengthWithQuote(index);
    if (peek() != ':') {
      throw new MalformedJsonException("a colon is missing at byte " + at);
    }
    at++;
    return known.name(index);
  }

  public RawJson value() {
    byte first = peek();
    int start = at;
    skipValueThatStartsWith(first);
    return since(start);
  }

  /**
   * Reads the value of an object's last member. A long object or array is taken up to the closing
   * brace without being scanned, so its reader finds any syntax error. The cursor must cover
   * exactly that one object.
   */
  public RawJson lastValue() {
    byte first = peek();
    int end = beforeSpace(beforeSpace(limit) - 1);
    boolean fits =
        limit - at > LONG_VALUE
            && bytes[beforeSpace(limit) - 1] == '}'
            && ((first == '{' && bytes[end - 1] == '}') || (first == '[' && bytes[end - 1] == ']'));
    if (!fits) {
      return value();
    }
    int start = at;
    at = end;
    return since(start);
  }

  private int beforeSpace(int position) {
    int before = position;
    while (before > at && isSpace(bytes[before - 1])) {
      before--;
    }
    return before;
  }

  /** Skips the next value if it is an object with exactly these bytes. */
  boolean skipIfNext(RawJson object) {
    peek();
    int end = at + object.length();
    boolean isNext =
        object.isObject()
            && end <= limit
            && Arrays.equals(bytes, at, end, object.bytes, object.start, object.end);
    at = isNext ? end : at;
    return isNext;
  }

  /** The bytes between an earlier {@link #position} and the cursor. */
  public RawJson since(int position) {
    return new RawJson(bytes, position, at);
  }

  public void skip() {
    skipValueThatStartsWith(peek());
  }

  private void skipValueThatStartsWith(byte first) {
    if (first == '"') {
      at = afterString(at + 1);
    } else if (first == '{' || first == '[') {
      at = afterContainer(at + 1);
    } else {
      int start = at;
      while (at < limit && bytes[at] > ' ' && !endsScalar(bytes[at])) {
        at++;
      }
      if (at == start) {
        throw new MalformedJsonException("a value is missing at byte " + at);
      }
    }
  }

  /** Whether only white space is left. */
  public boolean isAtEnd() {
    while (at < limit && isSpace(bytes[at])) {
      at++;
    }
    return at == limit;
  }

  private static boolean isSpace(byte next) {
    return next >= 0 && next <= ' ';
  }

  private static boolean endsScalar(byte next) {
    return next == ',' || next == '}' || next == ']';
  }

  private byte peek() {
    // Servers write no white space.
    byte next = at < limit ? bytes[at] : 0;
    return next > ' ' ? next : peekPastSpace();
  }

  private byte peekPastSpace() {
    if (isAtEnd()) {
      throw endsEarly();
    }
    return bytes[at];
  }

  private int afterContainer(int from) {
    int depth = 1;
    int next = from;
    while (next < limit) {
      byte each = bytes[next++];
      if (each == '"') {
        next = afterString(next);
      } else if (each == '{' || each == '[') {
        depth++;
      } else if ((each == '}' || each == ']') && --depth == 0) {
        return next;
      }
    }
    throw endsEarly();
  }

  private int afterString(int from) {
    int quote = ByteSearch.indexOf(bytes, from, limit, '"');
    while (quote < limit && isEscaped(quote)) {
      quote = ByteSearch.indexOf(bytes, quote + 1, limit, '"');
    }
    if (quote == limit) {
      throw endsEarly();
    }
    return quote + 1;
  }

  private boolean isEscaped(int quote) {
    int before = quote;
    while (bytes[before - 1] == '\\') {
      before--;
    }
    return (quote - before) % 2 == 1;
  }

  private static MalformedJsonException endsEarly() {
    return new MalformedJsonException("the text ends inside a value");
  }
}
