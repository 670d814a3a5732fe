package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.routing.RoutedRequest;
import org.intarsia.server.files.Glob;
import org.intarsia.server.files.Uris;

/** Tells a child of the created, renamed and deleted files that its filters ask for. */
public final class FileOperations {
  private FileOperations() {}

  /** For a method such as {@code workspace/didRenameFiles}. */
  public static Capability capabilityOf(String method) {
    String operation = method.substring("workspace/".length(), method.length() - "Files".length());
    return Capability.of("workspace/fileOperations/" + operation, method, "");
  }

  /** The params less the files that do not fit, unless none is left. */
  public static Optional<ObjectNode> fitting(JsonNode params, JsonNode options) {
    ArrayNode files = Json.array();
    for (JsonNode file : params.path("files")) {
      if (options.path("filters").valueStream().anyMatch(filter -> fits(file, filter))) {
        files.add(file);
      }
    }
    return files.isEmpty() ? Optional.empty() : Optional.of(Json.object("files", files));
  }

  static Optional<RoutedRequest> adapt(RoutedRequest routed) {
    return fitting(routed.params(), routed.options()).map(routed::with);
  }

  private static boolean fits(JsonNode file, JsonNode filter) {
    String glob = filter.at("/pattern/glob").asText();
    return (filter.at("/pattern/options/ignoreCase").asBoolean()
            ? Glob.compileIgnoringCase(glob)
            : Glob.compile(glob))
        .matches(Uris.key(file.path(file.has("oldUri") ? "oldUri" : "uri").asText()));
  }
}
