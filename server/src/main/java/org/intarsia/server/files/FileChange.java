package org.intarsia.server.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.child.json.Json;

/** Something that happened to a file or a folder. */
public record FileChange(Path path, Type type) {
  /** The kinds of change that LSP knows. */
  public enum Type {
    CREATED,
    CHANGED,
    DELETED
  }

  /** The params of {@code workspace/didChangeWatchedFiles} hold this list as {@code changes}. */
  public static ArrayNode json(List<FileChange> changes) {
    ArrayNode events = Json.array();
    for (FileChange change : changes) {
      int code =
          switch (change.type) {
            case CREATED -> 1;
            case CHANGED -> 2;
            case DELETED -> 3;
          };
      events.addObject().put("uri", Uris.of(change.path)).put("type", code);
    }
    return events;
  }
}
