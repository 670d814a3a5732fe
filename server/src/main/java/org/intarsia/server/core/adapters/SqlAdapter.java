package org.intarsia.server.core.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Message;
import org.intarsia.parsers.language.Profile;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ConfinedLaunch;
import org.jspecify.annotations.Nullable;

/**
 * Has embedded SQL checked by {@link SqlLinter}, each time that sqruff's server reports on it.
 *
 * <p>It also gives sqruff the dialect and rules of a project that is not trusted, without its
 * templater: Jinja and dbt run Python. The key is misspelled and not removed, so that INI and TOML
 * both stay valid. A comment in the SQL can name a templater too, so its Python is also kept from
 * importing any.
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

  private static final int LINTERS_AT_ONCE = 2;

  private final Path root;

  /** By their documents, the reports that wait for the linter. It belongs to the session's loop. */
  private final Map<String, Message> waiting = new LinkedHashMap<>();

  private int running;
  private volatile @Nullable SqlLinter linter;

  SqlAdapter(Path root) {
    this.root = root;
  }

  @Override
  public Launch launch(Launch found) {
    linter = SqlLinter.beside(found, root, root).orElse(null);
    return found;
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (linter == null || !message.method().equals("textDocument/publishDiagnostics")) {
      return false;
    }
    String uri = message.params().get("uri").asString();
    if (!uri.contains(Profile.MARK) || child.textOf(uri).isEmpty()) {
      return false;
    }
    waiting.put(uri, message);
    lintNext(child);
    return true;
  }

  private void lintNext(Child child) {
    SqlLinter program = linter;
    while (program != null && running < LINTERS_AT_ONCE && !waiting.isEmpty()) {
      String uri = waiting.keySet().iterator().next();
      Message report = requireNonNull(waiting.remove(uri));
      child.textOf(uri).ifPresent(text -> lint(child, program, uri, text.content(), report));
    }
  }

  /** If the linter fails, the server's own report stands. A newer text gets a report of its own. */
  private void lint(Child child, SqlLinter program, String uri, String code, Message report) {
    running++;
    child.aside(
        () -> {
          RawJson params =
              program
                  .lint(code, uri)
                  .map(found -> RawJson.of(Json.object("diagnostics", found).put("uri", uri)))
                  .orElse(report.params());
          return () -> {
            running--;
            if (!equals(child.adapter())) {
              return;
            }
            if (child.textOf(uri).filter(now -> now.content().equals(code)).isPresent()) {
              child.passOn(report, params);
            }
            lintNext(child);
          };
        });
  }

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
    Launch confined =
        new Launch(command, launch.env()).with("PYTHONPATH", neutralFolder.toString());
    linter = SqlLinter.beside(confined, neutralFolder, root).orElse(null);
    return confined;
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
