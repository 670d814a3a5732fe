package org.intarsia.parsers.blocks;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.parsers.lexing.Lines;

/**
 * The lines of a whole text that set something for the rest of it, such as a default language. They
 * are known by their looks alone, so that any stretch can be read without what is above it.
 */
public final class SettingLines {
  private final NavigableMap<Integer, String> values = new TreeMap<>();

  /**
   * Finds them.
   *
   * @param mark what each of them holds, for a quick search
   * @param line matches one from its start, with the value as its first group
   */
  public SettingLines(String text, String mark, Pattern line) {
    for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, Lines.end(text, at))) {
      int start = Math.max(Lines.start(text, at), text.startsWith("\uFEFF") ? 1 : 0);
      Matcher setting = line.matcher(text).region(start, Lines.end(text, at));
      if (setting.lookingAt()) {
        values.put(start, setting.group(1).strip());
      }
    }
  }

  /** The value of the last one above an offset. */
  public Optional<String> at(int offset) {
    return Optional.ofNullable(values.lowerEntry(offset)).map(Map.Entry::getValue);
  }

  public List<String> all() {
    return List.copyOf(values.values());
  }
}
