package org.intarsia.parsers.markdown;

import java.util.Locale;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * Searches one text for the ends of things. All searches share a budget, so that a text full of
 * openers takes linear time: once it is spent, nothing more is found.
 */
final class Lookahead {
  static final int NONE = -1;

  private final String text;
  private long budget;
  private int furthest = NONE;

  Lookahead(String text) {
    this.text = text;
    this.budget = 65_536 + 16L * text.length();
  }

  /** Whether a search that must stop at {@code limit} may look at an offset. */
  boolean reaches(int at, int limit) {
    furthest = Math.max(furthest, Math.min(at, limit));
    return at < limit && budget-- > 0;
  }

  /** How far any search has got. A spent budget bears on all the rest of the text. */
  int furthest() {
    return budget > 0 ? furthest : text.length();
  }

  /** Counts a search that was made elsewhere. */
  void charge(int characters) {
    budget -= characters;
  }

  /** Where a TeX delimiter is next. A backslash takes the character after it along. */
  int delimiter(String mark, int from, int limit) {
    for (int at = from;
        reaches(at, limit - mark.length() + 1);
        at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(mark, at)) {
        return at;
      }
    }
    return NONE;
  }

  /** The offset after the next mark. */
  int after(String mark, int from, int limit) {
    for (int at = from; reaches(at, limit - mark.length() + 1); at++) {
      if (text.startsWith(mark, at)) {
        return at + mark.length();
      }
    }
    return NONE;
  }

  /** The offset after the run of one character that starts here. */
  int afterRun(int from) {
    return Skip.over(text, from, c -> c == text.charAt(from));
  }

  /** The offset after the code span that these backticks open. */
  int afterCode(int from, int limit) {
    int length = afterRun(from) - from;
    for (int at = from + length; reaches(at, limit); ) {
      int next = text.charAt(at) == '`' ? afterRun(at) : at + 1;
      if (text.charAt(at) == '`' && next - at == length) {
        return next;
      }
      at = next;
    }
    return NONE;
  }

  /** The offset after the JavaScript expression that this brace opens. */
  int afterExpression(int brace, int limit) {
    int depth = 0;
    for (int at = brace; reaches(at, limit); at++) {
      char c = text.charAt(at);
      if (c == '"' || c == '\'' || c == '`') {
        at = Math.max(at, endOfString(at, limit));
      } else if (c == '/' && text.startsWith("{/*", at - 1)) {
        at = Math.max(at, after("*/", at + 2, limit) - 1);
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return NONE;
  }

  /** The offset after the braces that open here, if they hold nothing but comments. */
  int afterBracedComment(int brace) {
    int at = afterSpace(brace + 1);
    boolean hasComment = false;
    while (text.startsWith("/*", at)) {
      int end = after("*/", at + 2, text.length());
      if (end == NONE) {
        return NONE;
      }
      hasComment = true;
      at = afterSpace(end);
    }
    return hasComment && text.startsWith("}", at) ? at + 1 : NONE;
  }

  private int afterSpace(int from) {
    int at = from;
    while (reaches(at, text.length()) && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int endOfString(int quote, int limit) {
    char mark = text.charAt(quote);
    for (int at = quote + 1; reaches(at, limit); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == mark) {
        return at;
      } else if (mark != '`' && Lines.isBreak(text.charAt(at))) {
        break;
      }
    }
    return NONE;
  }

  /** The name of the tag that starts after an offset's {@code <}, in lower case, or nothing. */
  String tagName(int bracket) {
    int start = text.startsWith("/", bracket + 1) ? bracket + 2 : bracket + 1;
    int at = start;
    while (at < text.length() && isInName(text.charAt(at), at == start)) {
      at++;
    }
    boolean ends =
        at == text.length()
            || Character.isWhitespace(text.charAt(at))
            || text.charAt(at) == '>'
            || text.startsWith("/>", at);
    String name = text.substring(start, at).toLowerCase(Locale.ROOT);
    // Any other name with a colon is a link, as in <mailto:someone>.
    return ends
            && (!name.contains(":") || name.startsWith("svelte:") || name.equals("enhanced:img"))
        ? name
        : "";
  }

  private static boolean isInName(char c, boolean isFirst) {
    return (c < 128 && Character.isLetter(c))
        || (!isFirst && (Character.isDigit(c) || "_.:-".indexOf(c) >= 0));
  }

  /** The offset after the tag that starts here. An expression in it may reach past the limit. */
  int afterTag(int bracket, int limit) {
    int end = limit;
    for (int at = bracket + 1; reaches(at, end) && text.charAt(at) != '<'; ) {
      char c = text.charAt(at);
      if (c == '>') {
        return at + 1;
      } else if (c == '{') {
        at = Math.max(at + 1, afterExpression(at, text.length()));
        end = at > end ? text.length() : end;
      } else if ((c == '"' || c == '\'') && text.charAt(at - 1) == '=') {
        at = Math.max(at + 1, after(String.valueOf(c), at + 1, end));
      } else {
        at++;
      }
    }
    return NONE;
  }

  /**
   * Where an element's end tag starts. There is none if another of its kind opens first on a line.
   */
  int endTag(String name, int from) {
    for (int at = from; reaches(at, text.length()); at++) {
      if (text.charAt(at) == '<' && tagName(at).equals(name)) {
        if (text.charAt(at + 1) == '/') {
          return at;
        } else if (!name.equals("script") || Lines.isBreak(text.charAt(at - 1))) {
          break;
        }
      }
    }
    return NONE;
  }

  /**
   * The offset after the display math that opens here. It may hold a blank line only if what closes
   * it cannot be the opening of another; otherwise it ends with its paragraph.
   */
  int afterDisplay(int opening, String closer) {
    int firstGap = NONE;
    for (int line = opening + 2; reaches(line, text.length()); line = Lines.next(text, line)) {
      int end = Lines.end(text, line);
      int content = Skip.over(text, line, " \t>");
      int close = delimiter(closer, line, end);
      boolean isFence = text.startsWith("```", content) || text.startsWith("~~~", content);
      if (close != NONE && !isFence) {
        boolean endsBlock =
            Lines.isBlankFrom(text, close + 2)
                && Lines.isBlankFrom(text, Skip.over(text, Lines.next(text, close), " \t>"));
        return firstGap == NONE || endsBlock ? close + 2 : firstGap;
      } else if (firstGap == NONE && line > opening + 2 && (isFence || content >= end)) {
        firstGap = line;
      }
      if (isFence) {
        break;
      }
    }
    return firstGap == NONE ? (budget > 0 ? text.length() : opening + 2) : firstGap;
  }
}
