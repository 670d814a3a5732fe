package org.intarsia.server.files.packages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads from the text of a page where its examples get their names, for JavaScript and for Python.
 */
final class Bindings {
  /**
   * One place that gives a name its meaning.
   *
   * @param module what it is imported from, or nothing if it is declared there
   * @param statement imports just this name
   */
  record Binding(String name, String module, String statement) {}

  private static final String NAME = "[A-Za-z_$][\\w$]*+";
  private static final String LINE = "(?m)^[ \\t>.]*+";
  private static final Pattern IMPORT =
      Pattern.compile(
          LINE
              + "import (?:type )?([\\w$*\\s,]{0,80}+)(?:\\{([^{}]{0,2000}+)})?\\s*+(?:from|(?<=from )) *+['\"]([^'\"\\n]++)['\"]");
  private static final Pattern REQUIRE =
      Pattern.compile(
          LINE
              + "(?:const|let|var) (?:("
              + NAME
              + ")|\\{([^{}]{0,2000}+)}) *+= *+require\\(['\"]([^'\"\\n]++)['\"]\\)([(.]?)");
  private static final Pattern VARIABLE =
      Pattern.compile(
          LINE
              + "(?:export )?(?:const|let|var|function|class|interface|type) ("
              + NAME
              + ")(?! *+= *+require\\()");
  private static final Pattern FROM =
      Pattern.compile(LINE + "from ([\\w.]++) import (?:\\(([^()]{0,2000}+)\\)|([\\w, ]++))");
  private static final Pattern MODULE =
      Pattern.compile(LINE + "import ([\\w.]++)(?: as (\\w++))? *+(?:#|$)");
  private static final Pattern ASSIGNED =
      Pattern.compile(LINE + "(?:(?:def|class) (\\w++)|(\\w++) = )");
  private static final Pattern ITEM =
      Pattern.compile("(?:type )?(" + NAME + ")(?:(?: as |: ?)(" + NAME + "))?");

  private Bindings() {}

  static List<Binding> inScript(String page) {
    List<Binding> all = new ArrayList<>();
    IMPORT
        .matcher(page)
        .results()
        .forEach(
            match -> {
              String module = match.group(3);
              String whole =
                  StringUtils.substringBefore(
                          StringUtils.removeEnd(match.group(1).strip(), " from"), ",")
                      .strip();
              if (!whole.isEmpty()) {
                all.add(script(StringUtils.removeStart(whole, "* as "), whole, module));
              }
              items(match.group(2))
                  .forEach((name, item) -> all.add(script(name, "{ " + item + " }", module)));
            });
    REQUIRE
        .matcher(page)
        .results()
        .forEach(
            match -> {
              String name = match.group(1);
              String module = match.group(3);
              if (name != null) {
                String statement =
                    "const %s = require('%s')%s;"
                        .formatted(name, module, match.group(4).equals("(") ? "()" : "");
                all.add(new Binding(name, match.group(4).equals(".") ? "" : module, statement));
              } else if (match.group(4).isEmpty()) {
                items(match.group(2))
                    .forEach((each, item) -> all.add(script(each, "{ " + item + " }", module)));
              }
            });
    VARIABLE.matcher(page).results().forEach(match -> all.add(new Binding(match.group(1), "", "")));
    return all;
  }

  static List<Binding> inPython(String page) {
    List<Binding> all = new ArrayList<>();
    FROM.matcher(page)
        .results()
        .forEach(
            match ->
                items(ObjectUtils.firstNonNull(match.group(2), match.group(3)))
                    .forEach(
                        (name, item) ->
                            all.add(
                                new Binding(
                                    name,
                                    match.group(1),
                                    "from " + match.group(1) + " import " + item))));
    MODULE
        .matcher(page)
        .results()
        .forEach(
            match -> {
              String top = StringUtils.substringBefore(match.group(1), ".");
              all.add(
                  match.group(2) == null
                      ? new Binding(top, top, "import " + top)
                      : new Binding(
                          match.group(2),
                          match.group(1),
                          "import " + match.group(1) + " as " + match.group(2)));
            });
    ASSIGNED
        .matcher(page)
        .results()
        .forEach(
            match ->
                all.add(
                    new Binding(ObjectUtils.firstNonNull(match.group(1), match.group(2)), "", "")));
    return all;
  }

  static Binding script(String name, String clause, String module) {
    return new Binding(name, module, "import " + clause + " from '" + module + "';");
  }

  /** Each name of a list, with the item that binds it in the form {@code a as b}. */
  private static Map<String, String> items(@Nullable String list) {
    Map<String, String> items = new LinkedHashMap<>();
    for (String item :
        StringUtils.defaultString(list).replaceAll("(?://|#).*+", "").split(",", 0)) {
      Matcher names = ITEM.matcher(item.strip());
      if (names.matches()) {
        items.put(
            ObjectUtils.firstNonNull(names.group(2), names.group(1)),
            names.group(1) + (names.group(2) == null ? "" : " as " + names.group(2)));
      }
    }
    return items;
  }
}
