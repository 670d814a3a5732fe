package org.intarsia.server.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.intarsia.child.json.Json;
import org.intarsia.server.batch.FileWalker;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.Uris;

/**
 * Finds the files that have changed between two calls by listing them. A watcher is too slow for an
 * agent that writes a file and asks about it at once.
 */
final class DiskChanges {
  private static final int CREATED = 1;
  private static final int CHANGED = 2;
  private static final int DELETED = 3;

  private final Path root;
  private Map<Path, FileStamp> stamps = Map.of();

  DiskChanges(Path root) {
    this.root = root;
  }

  /** LSP's file events, since the last call. */
  ArrayNode take() throws IOException {
    Map<Path, FileStamp> before = new HashMap<>(stamps);
    Map<Path, FileStamp> now = new HashMap<>();
    ArrayNode events = Json.array();
    for (Path file : FileWalker.of(root)) {
      FileStamp stamp = FileStamp.of(file);
      now.put(file, stamp);
      FileStamp former = before.remove(file);
      if (!stamp.equals(former)) {
        events
            .addObject()
            .put("uri", Uris.of(file))
            .put("type", former == null ? CREATED : CHANGED);
      }
    }
    before
        .keySet()
        .forEach(file -> events.addObject().put("uri", Uris.of(file)).put("type", DELETED));
    stamps = now;
    return events;
  }
}
