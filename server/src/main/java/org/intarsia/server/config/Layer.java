package org.intarsia.server.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import org.intarsia.child.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * One source of config.
 *
 * @param file null for what the editor sent
 * @param lines the line of each key, counted from one
 */
record Layer(@Nullable Path file, ObjectNode tree, Map<KeyPath, Integer> lines) {
  static Layer empty(@Nullable Path file) {
    return new Layer(file, Json.object(), Map.of());
  }

  Layer withTree(ObjectNode other) {
    return new Layer(file, other, lines);
  }

  ConfigProblem error(KeyPath key, String cause) {
    String detail = "`" + key + "` " + cause;
    return new ConfigProblem(
        file, lineOf(key), file == null ? "In the editor's settings, " + detail : detail, true);
  }

  int lineOf(KeyPath key) {
    Integer line = lines.get(key);
    if (line != null) {
      return line;
    }
    return key.steps().isEmpty() ? 0 : lineOf(key.parent());
  }
}
