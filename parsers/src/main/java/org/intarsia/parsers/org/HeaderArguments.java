package org.intarsia.parsers.org;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Scope;

/** The header arguments of one block, such as {@code :session a :var n=1}. Later ones win. */
final class HeaderArguments {
  private static final Pattern ARGUMENT =
      Pattern.compile("(?<!\\S):([\\w-]++)((?:\"[^\"]*+\"|\\([^()]*+\\)|\\S|\\s++(?!:\\w))*+)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)|(?<![\\w-])([A-Za-z_]\\w*+)\\s*+=");

  private final Map<String, String> values = new HashMap<>();
  private final Set<String> variables = new LinkedHashSet<>();

  void add(String arguments) {
    for (Matcher argument = ARGUMENT.matcher(arguments); argument.find(); ) {
      String key = argument.group(1).toLowerCase(Locale.ROOT);
      if (key.equals("var")) {
        ASSIGNMENT
            .matcher(argument.group(2))
            .results()
            .map(each -> each.group(1))
            .filter(Objects::nonNull)
            .forEach(variables::add);
      }
      values.put(key, StringUtils.strip(argument.group(2).strip(), "\""));
    }
  }

  /** Org runs a block by itself, unless it has a session or is tangled into a file with others. */
  Scope scope() {
    String session = values.getOrDefault("session", "none");
    if (!session.equals("none")) {
      return new Scope.Named("session " + session);
    }
    return tangle().equals("no") ? Scope.ISOLATED : new Scope.Named("tangle " + tangle());
  }

  String tangle() {
    return values.getOrDefault("tangle", "no");
  }

  List<String> variables() {
    return List.copyOf(variables);
  }

  /** The headers of a block of C, which Org puts above it. */
  List<String> includes() {
    return List.of(StringUtils.split(values.getOrDefault("includes", ""), "'()<>\" \t\\"));
  }

  /** A block for another to take in may be only a part of something. */
  boolean isPiece() {
    return values.containsKey("noweb-ref");
  }

  boolean expandsReferences() {
    return !values.getOrDefault("noweb", "no").equals("no");
  }

  List<String> attributes() {
    return List.of(StringUtils.split(values.getOrDefault("intarsia", "")));
  }
}
