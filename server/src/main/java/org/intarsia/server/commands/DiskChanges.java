package org.intarsia.server.commands;

import static org.intarsia.server.files.FileChange.Type.CHANGED;
import static org.intarsia.server.files.FileChange.Type.CREATED;
import static org.intarsia.server.files.FileChange.Type.DELETED;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.server.files.FileChange;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.FileWalker;

/**
 * Finds the files that have changed between two calls by listing them. A watcher is too slow for an
 * agent that writes a file and asks about it at once.
 */
final class DiskChanges {

  private final Path root;
  private Map<Path, FileStamp> stamps = Map.of();

  DiskChanges(Path root) {
    this.root = root;
  }

  /** LSP's file events, since the last call. */
  ArrayNode take() throws IOException {
    Map<Path, FileStamp> before = new HashMap<>(stamps);
    Map<Path, FileStamp> now = new HashMap<>();
    List<FileChange> changes = new ArrayList<>();
    for (Path file : FileWalker.of(root)) {
      FileStamp stamp = FileStamp.of(file);
      now.put(file, stamp);
      FileStamp former = before.remove(file);
      if (!stamp.equals(former)) {
        changes.add(new FileChange(file, former == null ? CREATED : CHANGED));
      }
    }
    before.keySet().forEach(file -> changes.add(new FileChange(file, DELETED)));
    stamps = now;
    return FileChange.json(changes);
  }
}
