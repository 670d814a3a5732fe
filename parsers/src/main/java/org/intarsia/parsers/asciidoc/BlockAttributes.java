package org.intarsia.parsers.asciidoc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** What the lines above a block say about it, as in {@code [source.check,js,subs=+attributes]}. */
final class BlockAttributes {
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\G\\s*+(?:([\\w-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"|'([^']*+)'|([^,]*+))\\s*+(?:,|$)");

  private final Map<String, String> named = new HashMap<>();

  /** Its roles and options. */
  private final Set<String> words = new HashSet<>();

  private String style = "";
  private String title = "";

  /** Takes what stands between the brackets of one line. */
  void add(String list) {
    Matcher entry = ENTRY.matcher(list);
    for (int position = 0; entry.find() && entry.start() < list.length(); position++) {
      String value =
          ObjectUtils.firstNonNull(entry.group(2), entry.group(3), entry.group(4)).strip();
      String name = Objects.toString(entry.group(1), "").toLowerCase(Locale.ROOT);
      if (Strings.CS.equalsAny(name, "role", "options", "opts")) {
        words.addAll(List.of(StringUtils.split(value, ", ")));
      } else if (!name.isEmpty()) {
        named.put(name, value);
      } else if (position == 0 && !value.isEmpty()) {
        String[] shorthand = value.split("[#.%]", -1);
        style = shorthand[0].isEmpty() ? style : shorthand[0].toLowerCase(Locale.ROOT);
        words.addAll(List.of(shorthand).subList(1, shorthand.length));
      } else if (position == 1 && !value.isEmpty()) {
        named.put("language", value);
      }
    }
  }

  String get(String name) {
    return named.getOrDefault(name, "");
  }

  Set<String> words() {
    return words;
  }

  String style() {
    return style;
  }

  String title() {
    return title;
  }

  void title(String text) {
    title = StringUtils.strip(text.strip(), "`_*");
  }

  /** Whether {@code subs} switches a substitution on, by itself or with the normal ones. */
  boolean substitutes(String... kinds) {
    return Stream.of(StringUtils.split(get("subs"), ", "))
        .map(each -> StringUtils.strip(each, "+"))
        .anyMatch(each -> each.equals("normal") || ArrayUtils.contains(kinds, each));
  }
}
