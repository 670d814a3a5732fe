package org.intarsia.parsers.jupyter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;

/**
 * The source of a cell in a notebook's file: one JSON string, or a list of them with a line each.
 *
 * @param strings without their quotes
 * @param lineBreak how a new line is written, so that it gets a string of its own in a list
 */
record StoredSource(String text, List<Span> strings, String lineBreak) implements Cell.Source {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:r\\\\n|u(\\p{XDigit}{4})|.)");

  static StoredSource read(String text, JsonReader json) {
    int start = json.position();
    if (json.sees('"')) {
      return new StoredSource(text, List.of(json.string()), "\\n");
    }
    List<Span> strings = new ArrayList<>();
    json.elements(() -> strings.add(json.string()));
    if (strings.isEmpty() || json.hasFailed()) {
      return new StoredSource(text, List.of(), "");
    }
    return new StoredSource(
        text, strings, "\\n\"," + text.substring(start + 1, strings.get(0).start()));
  }

  @Override
  public Optional<Region.Builder> region(String language, int withoutLines) {
    List<Edit> escapes = escapes();
    int start =
        withoutLines == 0
            ? strings.stream().mapToInt(Span::start).findFirst().orElse(-1)
            : escapes.stream()
                .filter(each -> each.text().equals("\n"))
                .skip(withoutLines - 1L)
                .mapToInt(Edit::end)
                .findFirst()
                .orElse(-1);
    if (start < 0) {
      return Optional.empty();
    }
    Region.Builder region =
        Region.in(text, language, start)
            .escapedBy(StoredSource::escaped)
            .breakingLinesWith(lineBreak);
    int at = start;
    for (Edit escape : escapes) {
      if (escape.start() >= start) {
        if (at < escape.start()) {
          region.copy(at, escape.start());
        }
        if (!escape.text().isEmpty()) {
          region.decode(escape.start(), escape.end(), escape.text());
        }
        at = escape.end();
      }
    }
    int end = strings.get(strings.size() - 1).end();
    return Optional.of(region.copy(at, end).copy(end, end));
  }

  /** What stands between two strings is part of the line break before it, or else is nothing. */
  private List<Edit> escapes() {
    List<Edit> escapes = new ArrayList<>();
    for (int i = 0; i < strings.size(); i++) {
      Span string = strings.get(i);
      int next = i + 1 < strings.size() ? strings.get(i + 1).start() : string.end();
      int reached = string.start();
      for (Matcher escape = ESCAPE.matcher(text).region(string.start(), string.end());
          escape.find(); ) {
        String value = valueOf(escape);
        reached = value.equals("\n") && escape.end() == string.end() ? next : escape.end();
        escapes.add(new Edit(escape.start(), reached, value));
      }
      if (reached < next && string.end() < next) {
        escapes.add(new Edit(string.end(), next, ""));
      }
    }
    return escapes;
  }

  private static String valueOf(Matcher escape) {
    String value =
        escape.group(1) != null
            ? Character.toString((char) Integer.parseInt(escape.group(1), 16))
            : StringUtils.replaceChars(escape.group().substring(1, 2), "bfnrt", "\b\f\n\r\t");
    return value.replace('\r', '\n');
  }

  private static String escaped(String plain) {
    StringBuilder written = new StringBuilder();
    for (int at = 0; at < plain.length(); at++) {
      char c = plain.charAt(at);
      if (c == '"' || c == '\\') {
        written.append('\\').append(c);
      } else if (c < ' ') {
        written.append(c == '\t' ? "\\t" : "\\u%04x".formatted((int) c));
      } else {
        written.append(c);
      }
    }
    return written.toString();
  }
}
