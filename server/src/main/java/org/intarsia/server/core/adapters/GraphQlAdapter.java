package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.children.NeutralFolder;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Writes a GraphQL config for a project that is not trusted, with only the plain paths of its own.
 * Even one in YAML can name a module to call, or send the environment to a URL.
 *
 * <p>The server says nothing without a config, so a project that has none gets one without a
 * schema, with which it finds syntax errors.
 */
final class GraphQlAdapter implements Adapter {
  private static final Pattern PATH = Pattern.compile("[\\w./*{},@ -]+");
  private static final Pattern SCHEMA_FILE = Pattern.compile(".*\\.(graphqls?|gqls?|json)");
  private static final Pattern DATA_FILE = Pattern.compile(".*(\\.json|\\.ya?ml|rc)");

  private static final Pattern CONFIG_FILE =
      Pattern.compile("graphql\\.config\\..*|\\.graphqlrc.*|\\.graphqlconfig");

  /** An empty list in place of the empty name makes a schema, which fails and stops the server. */
  private static final Map<String, String> NO_SCHEMA =
      Map.of("graphql.config.json", "{\"schema\": \"\"}");

  private static final String CONFIG_FOLDER = "--configDir=";

  private final Path root;
  private final boolean trusted;
  private final Path home;
  private boolean withholds;

  GraphQlAdapter(ChildSpec childSpec, Path home) {
    this.root = childSpec.root();
    this.trusted = childSpec.trusted();
    this.home = home;
  }

  @Override
  public Launch launch(Launch found) throws IOException {
    List<String> command = new ArrayList<>(found.command());
    int folder = command.indexOf(CONFIG_FOLDER + ".");
    if (trusted && folder >= 0 && Ancestors.of(root).noneMatch(GraphQlAdapter::hasConfig)) {
      command.set(folder, CONFIG_FOLDER + NeutralFolder.holding(NO_SCHEMA, home));
    }
    return new Launch(command, found.env());
  }

  private static boolean hasConfig(Path folder) {
    String[] names = folder.toFile().list();
    return (names != null && Stream.of(names).anyMatch(CONFIG_FILE.asMatchPredicate()))
        || !table(parse(TextFile.textOrNothing(folder.resolve("package.json"))).get("graphql"))
            .isEmpty();
  }

  @Override
  public Copies disarm(Map<String, String> files) {
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (!DATA_FILE.matcher(file.getKey()).matches()) {
        return new Copies(NO_SCHEMA, true);
      }
      Map<?, ?> config = parse(file.getValue());
      if (file.getKey().equals("package.json")) {
        config = table(config.get("graphql"));
      }
      if (!config.isEmpty()) {
        ObjectNode plain = config.containsKey("projects") ? projects(config) : project(config);
        return new Copies(
            plain.isEmpty() ? NO_SCHEMA : Map.of("graphql.config.json", plain.toString()),
            withholds);
      }
    }
    return new Copies(NO_SCHEMA, false);
  }

  private ObjectNode projects(Map<?, ?> config) {
    ObjectNode plain = Json.object();
    table(config.get("projects"))
        .forEach(
            (name, each) -> {
              ObjectNode project = project(table(each));
              if (name instanceof String text
                  && PATH.matcher(text).matches()
                  && !project.isEmpty()) {
                plain.withObjectProperty("projects").set(text, project);
              }
            });
    return plain;
  }

  /** It is empty if no schema is left. */
  private ObjectNode project(Map<?, ?> config) {
    ObjectNode plain = Json.object();
    for (String key : List.of("schema", "documents", "include", "exclude")) {
      Object value = config.get(key);
      if (value != null) {
        ArrayNode paths = plain.putArray(key);
        for (Object each : value instanceof List<?> list ? list : Collections.singleton(value)) {
          if (each instanceof String path
              && PATH.matcher(path).matches()
              && (!key.equals("schema") || SCHEMA_FILE.matcher(path).matches())) {
            paths.add(absolute(path));
          } else {
            withholds = true;
          }
        }
      }
    }
    return plain.path("schema").isEmpty() ? Json.object() : plain;
  }

  private String absolute(String glob) {
    return glob.startsWith("/")
        ? glob
        : root.toString().replace('\\', '/') + "/" + glob.replaceFirst("^\\./", "");
  }

  /** JSON is YAML too, but for the tabs that may indent it. */
  private static Map<?, ?> parse(String text) {
    try {
      return table(
          new Load(LoadSettings.builder().build()).loadFromString(text.replace('\t', ' ')));
    } catch (YamlEngineException | StackOverflowError e) {
      return Map.of();
    }
  }

  private static Map<?, ?> table(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }
}
