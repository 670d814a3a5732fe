package org.intarsia.server.core.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ConfinedLaunch;

/**
 * Gives sqruff the dialect and rules of a project that is not trusted, without its templater: Jinja
 * and dbt run Python. The key is misspelled and not removed, so that INI and TOML both stay valid.
 * A comment in the SQL can name a templater too, so its Python is also kept from importing any.
 */
final class SqlAdapter implements Adapter {
  private static final Pattern TEMPLATER = Pattern.compile("(?i)templater");

  /** TOML can spell a key with these. */
  private static final Pattern ESCAPE = Pattern.compile("(?<!\\\\)\\\\++(?=[uUx])");

  private static final Pattern HARMLESS =
      Pattern.compile(
          "templater *= *\"?(raw|placeholder)\"?|\\[[a-z:.]{0,20}templater[:.]placeholder]");

  private static final Pattern SETTING = Pattern.compile("(?im)^[ \\t]*unused_templater *=");

  /** Python runs a {@code sitecustomize.py} on its path before anything else. */
  private static final String GUARD =
      """
      import sys

      class Guard:
          def find_spec(self, name, path=None, target=None):
              if name.startswith("sqruff.templaters"):
                  print("%s", name, file=sys.stderr)
                  raise ImportError("a templater needs a trusted project")

      sys.meta_path.insert(0, Guard())
      """
          .formatted(ConfinedLaunch.REFUSAL);

  private static final Pattern PYTHON_WITH_FLAGS = Pattern.compile("#!(/.*python[\\d.]*) -\\w+\\n");

  /** A flag such as {@code -E} in the program's first line would have Python ignore the guard. */
  @Override
  public Launch confine(Launch launch, Path neutralFolder) throws IOException {
    List<String> command = new ArrayList<>(launch.command());
    try (InputStream program = Files.newInputStream(Path.of(command.get(0)))) {
      Matcher firstLine = PYTHON_WITH_FLAGS.matcher(new String(program.readNBytes(512), UTF_8));
      if (firstLine.lookingAt()) {
        command.add(0, firstLine.group(1));
      }
    }
    return new Launch(command, launch.env()).with("PYTHONPATH", neutralFolder.toString());
  }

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
    copies.put("sitecustomize.py", GUARD);
    return new Copies(copies, copies.values().stream().anyMatch(SETTING.asPredicate()));
  }

  private static String disarmed(String line) {
    return HARMLESS.matcher(line.strip()).matches()
        ? line
        : TEMPLATER.matcher(ESCAPE.matcher(line).replaceAll("")).replaceAll("unused_templater");
  }
}
