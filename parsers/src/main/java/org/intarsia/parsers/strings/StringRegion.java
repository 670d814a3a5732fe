package org.intarsia.parsers.strings;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.language.Literal;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/** Makes a region of one string, of any language. */
public record StringRegion(String text, Literal literal) {
  private static final Map<Character, String> ESCAPES =
      Map.of('\\', "\\", '"', "\"", '\'', "'", 'n', "\n", 't', "\t");

  /** The parameters of Python's database drivers, and of {@code printf} and its like. */
  private static final Pattern PARAMETER = Pattern.compile("%(?:\\(\\w++\\))?[sdv]\\b");

  /** A variable with no braces around it, in a language whose strings take code after a dollar. */
  private static final Pattern VARIABLE =
      Pattern.compile("\\$[A-Za-z_]\\w*+(?:->\\w++|\\[[\\w$']++])?");

  /**
   * Its code and parameters are holes. One that starts and ends on lines of its own is formatted.
   */
  Region.Builder withHoles(String language) {
    return region(language, true);
  }

  /** For a string that is used as it stands. */
  public Region.Builder withoutHoles(String language) {
    return region(language, false);
  }

  private Region.Builder region(String language, boolean hasHoles) {
    Span content = literal.content();
    Excerpt excerpt = new Excerpt(text, content.start(), content.end());
    for (int at = content.start(); at < content.end(); ) {
      int end = readEscape(at, excerpt);
      if (end == at && hasHoles) {
        end = endOfHole(at);
        if (end > at) {
          excerpt.hole(at, end);
        }
      }
      at = Math.max(at + 1, end);
    }
    boolean isHereDocument = literal.closer().isEmpty();
    Region.Builder region =
        isHereDocument ? excerpt.asLines(language) : excerpt.asBlockOrInline(language);
    if (!isHereDocument && !excerpt.isBlock()) {
      region.without(Feature.FORMATTING);
    }
    return region
        .escapedBy(this::escaped)
        .delimitedBy("\n\\%" + StringUtils.left(literal.closer(), 1) + literal.interpolation())
        .scope(Scope.ISOLATED);
  }

  /** Returns where the escape at an offset ends, or that offset if there is none. */
  private int readEscape(int at, Excerpt excerpt) {
    char c = text.charAt(at);
    char next = at + 1 < literal.content().end() ? text.charAt(at + 1) : '\0';
    boolean isEscape = c == '\\' && literal.escapes() == Literal.Escapes.BACKSLASH;
    boolean isDoubled =
        next == c
            && ((hasBraces() && (c == '{' || c == '}'))
                || (literal.escapes() == Literal.Escapes.DOUBLING
                    && literal.closer().indexOf(c) >= 0));
    int end = at + 2;
    if (isDoubled || (isEscape && (literal.interpolation().indexOf(next) >= 0 && !hasBraces()))) {
      excerpt.decode(at, end, String.valueOf(next));
    } else if (isEscape && ESCAPES.containsKey(next)) {
      excerpt.decode(at, end, ESCAPES.getOrDefault(next, ""));
    } else if (isEscape && Lines.isBreak(next)) {
      end = Lines.next(text, at);
      excerpt.decode(at, end, "");
    } else if (isEscape && next == 'r' && text.startsWith("\\n", end)) {
      end += 2;
      excerpt.decode(at, end, "\n");
    } else {
      end = at;
    }
    return end;
  }

  private int endOfHole(int at) {
    String mark = literal.interpolation();
    int limit = literal.content().end();
    if (!mark.isEmpty() && text.startsWith(mark, at) && at + mark.length() <= limit) {
      return Skip.brackets(text, at + mark.indexOf('{'), limit);
    }
    char c = text.charAt(at);
    if (c != '%' && (c != '$' || !mark.contains("$"))) {
      return at;
    }
    Matcher hole = (c == '%' ? PARAMETER : VARIABLE).matcher(text).region(at, limit);
    return hole.lookingAt() ? hole.end() : at;
  }

  private String escaped(String plain) {
    String closer = literal.closer();
    String written =
        switch (literal.escapes()) {
          case NONE -> plain;
          case DOUBLING -> plain.replace(closer, closer + closer);
          case BACKSLASH -> Strings.CS.replace(plain.replace("\\", "\\\\"), closer, "\\" + closer);
        };
    return hasBraces() ? written.replace("{", "{{").replace("}", "}}") : written;
  }

  /** Whether a lone brace starts code, so that two stand for one. */
  private boolean hasBraces() {
    return literal.interpolation().equals("{");
  }
}
