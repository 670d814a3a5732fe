package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Writes a GraphQL config for a project that is not trusted, with only the plain paths of its own.
 * Even one in YAML can name a module to call, or send the environment to a URL.
 */
final class GraphQlAdapter implements Adapter {
  private static final Pattern PATH = Pattern.compile("[\\w./*{},@ -]+");
  private static final Pattern SCHEMA_FILE = Pattern.compile(".*\\.(graphqls?|gqls?|json)");
  private static final Pattern DATA_FILE = Pattern.compile(".*(\\.json|\\.ya?ml|rc)");

  private final Path root;
  private boolean withholds;

  GraphQlAdapter(Path root) {
    this.root = root;
  }

  @Override
  public Copies disarm(Map<String, String> files) {
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (!DATA_FILE.matcher(file.getKey()).matches()) {
        return new Copies(Map.of(), true);
      }
      Map<?, ?> config = parse(file.getValue());
      if (file.getKey().equals("package.json")) {
        config = table(config.get("graphql"));
      }
      if (!config.isEmpty()) {
        ObjectNode plain = config.containsKey("projects") ? projects(config) : project(config);
        return new Copies(
            plain.isEmpty() ? Map.of() : Map.of("graphql.config.json", plain.toString()),
            withholds);
      }
    }
    return new Copies(Map.of(), false);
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
