package org.intarsia.server.builtin.frontmatter;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.jspecify.annotations.Nullable;

/**
 * One line of YAML or TOML, which may be half typed.
 *
 * @param block the top-level key or the table that it is under, or empty
 * @param value without its quotes; null if the line has only a key so far
 * @param startsItem whether it is the first of an item of a list
 */
record FrontMatterLine(
    String block, String name, Span key, @Nullable Span value, boolean startsItem) {
  private static final Pattern YAML =
      Pattern.compile(
          "(?<lead>[ \\t]*+(?<item>- ++)?+)[\"']?+(?<key>[\\w-]*+)[\"']?+ *+(?::(?:"
              + " ++[\"']?+(?<value>[^\"'#]*+).*+)?+)?+");
  private static final Pattern TOML =
      Pattern.compile(
          "[ \\t]*+(?<item>\\[++)?+\"?+(?<key>[\\w.-]*+)\"?+]*+ *+(?:="
              + " *+[\"']?+(?<value>[^\"'#]*+).*+)?+");

  /** The lines that have this form. */
  static List<FrontMatterLine> allIn(String text, boolean isToml) {
    List<FrontMatterLine> entries = new ArrayList<>();
    String block = "";
    Matcher line = (isToml ? TOML : YAML).matcher(text);
    for (int start = 0; start <= text.length(); start = Lines.end(text, start) + 1) {
      if (line.region(start, Lines.end(text, start)).matches()) {
        String name = line.group("key");
        boolean startsItem = line.group("item") != null;
        boolean opensBlock = isToml ? startsItem : line.group("lead").isEmpty();
        Span key = new Span(line.start("key"), line.end("key"));
        entries.add(
            new FrontMatterLine(opensBlock ? "" : block, name, key, valueIn(line), startsItem));
        block = opensBlock && !name.isEmpty() ? name : block;
      } else if (!isToml
          && !Character.isWhitespace(text.charAt(start))
          && "-#".indexOf(text.charAt(start)) < 0) {
        block = "?";
      }
    }
    return entries;
  }

  private static @Nullable Span valueIn(Matcher line) {
    String value = line.group("value");
    int start = line.start("value");
    return value == null ? null : new Span(start, start + value.stripTrailing().length());
  }
}
