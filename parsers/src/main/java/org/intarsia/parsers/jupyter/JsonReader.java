package org.intarsia.parsers.jupyter;

import java.util.function.Consumer;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Skip;

/**
 * Steps through JSON without decoding it, so that a large output costs only a search for its end.
 */
final class JsonReader {
  private final String text;
  private int at;
  private boolean hasFailed;

  JsonReader(String text, int start) {
    this.text = text;
    this.at = start;
  }

  /** Where the next token starts, or where reading has failed. */
  int position() {
    at = Skip.over(text, at, c -> c <= ' ' || c == '\uFEFF');
    return at;
  }

  boolean hasFailed() {
    return hasFailed;
  }

  boolean sees(char mark) {
    return !hasFailed && position() < text.length() && text.charAt(at) == mark;
  }

  boolean takes(char mark) {
    boolean isThere = sees(mark);
    at += isThere ? 1 : 0;
    return isThere;
  }

  void expect(char mark) {
    hasFailed = !takes(mark);
  }

  /** The string that comes next, without its quotes. */
  Span string() {
    expect('"');
    int end = hasFailed ? -1 : text.indexOf('"', at);
    while (end >= 0 && (end - Skip.back(text, end, c -> c == '\\')) % 2 == 1) {
      end = text.indexOf('"', end + 1);
    }
    if (end < 0) {
      hasFailed = true;
      return Span.at(at);
    }
    Span content = new Span(at, end);
    at = end + 1;
    return content;
  }

  /** The next value if it is a string, with any escapes as they are written. */
  String word() {
    if (sees('"')) {
      return string().in(text);
    }
    skip();
    return "";
  }

  /** Has each value of an object read, given its key. Any other value is passed over. */
  void members(Consumer<String> reader) {
    each(
        '{',
        '}',
        () -> {
          String key = string().in(text);
          expect(':');
          reader.accept(key);
        });
  }

  /** Has one member of an object read, and passes over the others. */
  void member(String wanted, Runnable reader) {
    members(key -> (key.equals(wanted) ? reader : (Runnable) this::skip).run());
  }

  void elements(Runnable reader) {
    each('[', ']', reader);
  }

  private void each(char open, char close, Runnable reader) {
    if (!takes(open)) {
      skip();
    } else if (!takes(close)) {
      do {
        reader.run();
      } while (takes(','));
      expect(close);
    }
  }

  void skip() {
    int depth = 0;
    do {
      if (sees('"')) {
        string();
      } else if (takes('{') || takes('[')) {
        depth++;
      } else if (depth > 0 && (takes('}') || takes(']'))) {
        depth--;
      } else {
        int start = position();
        boolean isInside = depth > 0;
        at = Skip.over(text, at, c -> "\"{}[]".indexOf(c) < 0 && (isInside || c != ','));
        hasFailed |= at == start;
      }
    } while (depth > 0 && !hasFailed);
  }
}
