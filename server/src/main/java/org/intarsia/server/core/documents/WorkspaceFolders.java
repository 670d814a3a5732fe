package org.intarsia.server.core.documents;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.child.json.Json;
import org.intarsia.server.files.Uris;

/**
 * The editor's workspace folders. The session's loop changes them, and any thread may read them.
 */
public final class WorkspaceFolders {
  private volatile List<Path> folders;
  private final Path scratch;

  /**
   * A document that is in no folder, in a session that has none, is said to be in {@code scratch}.
   */
  public WorkspaceFolders(JsonNode initializeParams, Path scratch) {
    this.scratch = scratch;
    List<Path> named = paths(initializeParams.path("workspaceFolders"));
    String rootPath = initializeParams.path("rootPath").asText();
    folders =
        !named.isEmpty()
            ? named
            : Uris.path(initializeParams.path("rootUri").asText())
                .or(() -> Uris.path("file:" + rootPath.replace("%", "%25")))
                .stream()
                .toList();
  }

  public void change(JsonNode event) {
    Set<Path> changed = new LinkedHashSet<>(folders);
    paths(event.path("removed")).forEach(changed::remove);
    changed.addAll(paths(event.path("added")));
    folders = List.copyOf(changed);
  }

  public List<Path> all() {
    return folders;
  }

  /** The innermost workspace folder that holds a path. */
  public Optional<Path> containing(Path path) {
    return folders.stream()
        .filter(path::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount));
  }

  /** Where a document without a path of its own is taken to be. */
  public Path fallback() {
    return folders.stream().findFirst().orElse(scratch);
  }

  public static ArrayNode json(Collection<Path> paths) {
    ArrayNode list = Json.array();
    for (Path path : paths) {
      String name = String.valueOf(requireNonNullElse(path.getFileName(), path));
      list.addObject().put("uri", Uris.of(path)).put("name", name);
    }
    return list;
  }

  private static List<Path> paths(JsonNode list) {
    return list.valueStream()
        .flatMap(each -> Uris.path(each.path("uri").asText()).stream())
        .distinct()
        .toList();
  }
}
