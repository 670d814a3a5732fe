package org.intarsia.server.builtin.math;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;

/**
 * A command, a brace or the start or end of an environment in a TeX formula.
 *
 * @param span of its name
 * @param name a command's with its backslash, or an environment's
 */
record TexToken(Kind kind, Span span, String name) {
  /** What a token is. */
  enum Kind {
    COMMAND,
    OPEN,
    CLOSE,
    BEGIN,
    END
  }

  private static final Pattern TOKEN =
      Pattern.compile(
          "%.*+|[{}]|\\\\(?<border>begin|end)\\s*+\\{(?<environment>[^{}\\\\\\s]*+)}"
              + "|(?<literal>\\\\(?:url|href))\\{[^{}]*+}|(?<verb>\\\\verb)\\*?+(?<mark>[^a-zA-Z]).{0,200}?\\k<mark>"
              + "|\\\\(?:[a-zA-Z]++|[^a-zA-Z])");

  static List<TexToken> in(String text, Span formula) {
    List<TexToken> tokens = new ArrayList<>();
    for (Matcher found = TOKEN.matcher(text).region(formula.start(), formula.end());
        found.find(); ) {
      char first = text.charAt(found.start());
      if (found.group("border") != null) {
        Kind kind = found.group("border").equals("begin") ? Kind.BEGIN : Kind.END;
        Span span = new Span(found.start("environment"), found.end("environment"));
        tokens.add(new TexToken(kind, span, span.in(text)));
      } else if (first != '%') {
        int end = Math.max(found.end("literal"), found.end("verb"));
        Span span = new Span(found.start(), end < 0 ? found.end() : end);
        Kind kind = first == '{' ? Kind.OPEN : first == '}' ? Kind.CLOSE : Kind.COMMAND;
        tokens.add(new TexToken(kind, span, span.in(text)));
      }
    }
    return tokens;
  }
}
