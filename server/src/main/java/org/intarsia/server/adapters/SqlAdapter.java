package org.intarsia.server.adapters;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.server.children.Adapter;

/**
 * Gives sqruff the dialect and rules of a project that is not trusted, without its templater: Jinja
 * and dbt run Python. The key is misspelled and not removed, so that INI and TOML both stay valid.
 */
final class SqlAdapter implements Adapter {
  private static final Pattern TEMPLATER = Pattern.compile("(?i)templater");

  /** TOML can spell a key with these. */
  private static final Pattern ESCAPE = Pattern.compile("(?<!\\\\)\\\\++(?=[uUx])");

  private static final Pattern HARMLESS =
      Pattern.compile(
          "templater *= *\"?(raw|placeholder)\"?|\\[[a-z:.]{0,20}templater[:.]placeholder]");

  private static final Pattern SETTING = Pattern.compile("(?im)^[ \\t]*unused_templater *=");

  @Override
  public Copies disarm(Map<String, String> files) {
    Map<String, String> copies = new HashMap<>(files);
    copies.replaceAll(
        (name, text) ->
            name.endsWith("ignore")
                ? text
                : text.lines()
                    .map(SqlAdapter::disarmed)
                    .collect(Collectors.joining("\n", "", "\n")));
    return new Copies(copies, copies.values().stream().anyMatch(SETTING.asPredicate()));
  }

  private static String disarmed(String line) {
    return HARMLESS.matcher(line.strip()).matches()
        ? line
        : TEMPLATER.matcher(ESCAPE.matcher(line).replaceAll("")).replaceAll("unused_templater");
  }
}
