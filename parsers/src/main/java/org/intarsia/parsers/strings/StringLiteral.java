package org.intarsia.parsers.strings;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.lexing.Token;

/**
 * A string of Python or Java.
 *
 * @param prefix Python's letters before the quote, in lower case
 * @param content what is between the quotes
 */
record StringLiteral(String text, String prefix, String quote, Span content) {
  private static final Map<Character, String> ESCAPES =
      Map.of('\\', "\\", '"', "\"", '\'', "'", 'n', "\n", 't', "\t");

  /** The parameters of Python's database drivers and of Java's {@code formatted}. */
  private static final Pattern PARAMETER = Pattern.compile("%(?:\\(\\w++\\))?[sd]\\b");

  /** Nothing, if the string is not closed. */
  static Optional<StringLiteral> of(String text, Token token) {
    int quoteAt = Skip.over(text, token.start(), Character::isLetter);
    String mark = text.substring(quoteAt, quoteAt + 1);
    String quote = text.startsWith(mark.repeat(3), quoteAt) ? mark.repeat(3) : mark;
    int start = quoteAt + quote.length();
    int end = token.end() - quote.length();
    if (end < start || !text.startsWith(quote, end)) {
      return Optional.empty();
    }
    String prefix = text.substring(token.start(), quoteAt).toLowerCase(Locale.ROOT);
    return Optional.of(new StringLiteral(text, prefix, quote, new Span(start, end)));
  }

  Region.Builder region(String language) {
    Excerpt excerpt = new Excerpt(text, content.start(), content.end());
    for (int at = content.start(); at < content.end(); ) {
      at = read(at, excerpt);
    }
    Region.Builder region = excerpt.asBlockOrInline(language);
    if (!excerpt.isBlock()) {
      region.without(Feature.FORMATTING);
    }
    return region
        .escapedBy(this::escaped)
        .delimitedBy("\n\\%" + quote.charAt(0))
        .scope(Scope.ISOLATED);
  }

  /** Returns where the next character, escape or hole starts. */
  private int read(int at, Excerpt excerpt) {
    char c = text.charAt(at);
    char next = at + 1 < content.end() ? text.charAt(at + 1) : '\0';
    int end = at + 2;
    if (c == '\\' && !isRaw() && ESCAPES.containsKey(next)) {
      excerpt.decode(at, end, ESCAPES.getOrDefault(next, ""));
    } else if (c == '\\' && !isRaw() && Lines.isBreak(next)) {
      end = Lines.next(text, at);
      excerpt.decode(at, end, "");
    } else if (isFormatted() && (c == '{' || c == '}') && next == c) {
      excerpt.decode(at, end, String.valueOf(c));
    } else {
      end =
          isFormatted() && c == '{'
              ? Skip.brackets(text, at, content.end())
              : c == '%' ? endOfParameter(at) : at + 1;
      if (end > at + 1) {
        excerpt.hole(at, end);
      }
    }
    return end;
  }

  private int endOfParameter(int percent) {
    Matcher parameter = PARAMETER.matcher(text).region(percent, content.end());
    return parameter.lookingAt() ? parameter.end() : percent + 1;
  }

  private String escaped(String plain) {
    String written = isRaw() ? plain : plain.replace("\\", "\\\\").replace(quote, "\\" + quote);
    return isFormatted() ? written.replace("{", "{{").replace("}", "}}") : written;
  }

  private boolean isRaw() {
    return prefix.contains("r");
  }

  private boolean isFormatted() {
    return prefix.contains("f") || prefix.contains("t");
  }
}
