package org.intarsia.server.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Makes a layer's paths absolute: {@code ~} is the user's home, and the base is the file's folder.
 */
record LocalPaths(Path userHome, @Nullable Path base) {

  /** The editor's settings have no folder, so their relative paths stay as they are. */
  static Layer resolve(Layer layer, Path userHome) {
    Path file = layer.file();
    LocalPaths paths = new LocalPaths(userHome, file == null ? null : file.getParent());
    ObjectNode tree = layer.tree().deepCopy();
    for (JsonNode server : tree.path("servers")) {
      paths.resolveProgram(server.path("command"));
      paths.resolveProgram(server.at("/install/command"));
      if (server.get("path-map") instanceof ObjectNode pathMap) {
        ObjectNode given = pathMap.deepCopy();
        pathMap.removeAll();
        given.forEachEntry((local, remote) -> pathMap.set(paths.absolute(local), remote));
      }
    }
    return layer.withTree(tree);
  }

  private void resolveProgram(JsonNode command) {
    String program = command.path(0).asText();
    if (program.contains("/") || program.contains(File.separator)) {
      ((ArrayNode) command).set(0, absolute(program));
    }
  }

  private String absolute(String path) {
    try {
      if (path.equals("~") || path.startsWith("~/")) {
        return Path.of(userHome.toString(), path.substring(1)).toString();
      }
      return base == null ? path : base.resolve(path).normalize().toString();
    } catch (InvalidPathException e) {
      return path;
    }
  }
}
