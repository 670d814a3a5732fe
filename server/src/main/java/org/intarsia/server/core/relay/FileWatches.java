package org.intarsia.server.core.relay;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.files.FileChange;
import org.intarsia.server.files.FileWatcher;
import org.intarsia.server.files.Glob;
import org.intarsia.server.files.Uris;

/**
 * Tells children of changes to the files that they have asked to watch. An editor that can watch
 * files is asked to; otherwise Intarsia watches them itself.
 */
public final class FileWatches {
  private static final String METHOD = "workspace/didChangeWatchedFiles";
  private static final int ALL_KINDS = 7;

  private record Filter(String base, Glob glob, int kinds) {
    boolean fits(String path, int type) {
      boolean inBase = path.startsWith(base + "/");
      return (kinds & 1 << (type - 1)) != 0
          && ((inBase && glob.matches(path.substring(base.length() + 1))) || glob.matches(path));
    }
  }

  private record Registration(Child child, String id) {}

  private record Watch(String editorsId, List<Filter> filters) {}

  private final Loop loop;
  private final Editor editor;
  private final Consumer<JsonNode> ownChanges;
  private final Map<Registration, Watch> watches = new LinkedHashMap<>();
  private final Map<Path, FileWatcher> watchers = new HashMap<>();
  private int lastId;

  /**
   * What is seen here goes to {@code ownChanges}, in the form in which the editor would send it.
   */
  public FileWatches(Loop loop, Editor editor, Consumer<JsonNode> ownChanges) {
    this.loop = loop;
    this.editor = editor;
    this.ownChanges = ownChanges;
  }

  /** Gives each child those of the changes that it asked for. */
  public Set<Child> distribute(JsonNode changes) {
    Map<Child, Set<JsonNode>> shares = new LinkedHashMap<>();
    for (JsonNode change : changes) {
      String path = Uris.key(change.path("uri").asText());
      watches.forEach(
          (registration, watch) -> {
            if (watch.filters.stream()
                .anyMatch(filter -> filter.fits(path, change.path("type").asInt()))) {
              shares.computeIfAbsent(registration.child, any -> new LinkedHashSet<>()).add(change);
            }
          });
    }
    shares.forEach((child, share) -> child.send(METHOD, Json.object("changes", Json.array(share))));
    return shares.keySet();
  }

  /** Has the editor report changes to files that Intarsia itself reads, if it can. */
  public void watchOwn(String glob) {
    if (editorWatches()) {
      askEditor(Json.array().add(Json.object().put("globPattern", glob)));
    }
  }

  void register(Child child, String id, JsonNode options) {
    unregister(child, id);
    List<Filter> filters = new ArrayList<>();
    ArrayNode forEditor = Json.array();
    for (JsonNode watcher : options.path("watchers")) {
      JsonNode pattern = watcher.path("globPattern");
      JsonNode baseUri = pattern.path("baseUri");
      String base =
          Uris.key(
                  pattern.isObject()
                      ? baseUri.path("uri").asText(baseUri.asText())
                      : Uris.of(child.roots().get(0)))
              .replaceFirst("/$", "");
      String glob = pattern.path("pattern").asText(pattern.asText());
      filters.add(new Filter(base, Glob.compile(glob), watcher.path("kind").asInt(ALL_KINDS)));
      boolean spellOut =
          pattern.isObject()
              && !editor
                  .capabilities()
                  .has("/workspace/didChangeWatchedFiles/relativePatternSupport");
      forEditor.add(
          spellOut ? Json.copyOf(watcher).put("globPattern", base + "/" + glob) : watcher);
    }
    watches.put(
        new Registration(child, id),
        new Watch(editorWatches() ? askEditor(forEditor) : "", filters));
    adjustOwnWatchers();
  }

  void unregister(Child child, String id) {
    Watch watch = watches.remove(new Registration(child, id));
    if (watch != null && editorWatches()) {
      ObjectNode params = Json.object();
      // The protocol has this spelling.
      params
          .putArray("unregisterations")
          .addObject()
          .put("id", watch.editorsId)
          .put("method", METHOD);
      editor.tell("client/unregisterCapability", params);
    }
  }

  void forget(Child child) {
    List.copyOf(watches.keySet()).stream()
        .filter(each -> each.child.equals(child))
        .forEach(each -> unregister(child, each.id));
    adjustOwnWatchers();
  }

  private boolean editorWatches() {
    return editor.capabilities().has("/workspace/didChangeWatchedFiles/dynamicRegistration");
  }

  private String askEditor(ArrayNode watchers) {
    lastId++;
    String id = "watch-" + lastId;
    ObjectNode params = Json.object();
    params
        .putArray("registrations")
        .addObject()
        .put("id", id)
        .put("method", METHOD)
        .set("registerOptions", Json.object("watchers", watchers));
    editor.tell("client/registerCapability", params);
    return id;
  }

  private void adjustOwnWatchers() {
    Set<Path> roots = new HashSet<>();
    if (!editorWatches()) {
      watches.keySet().forEach(registration -> roots.addAll(registration.child.roots()));
    }
    Set<Path> all = Set.copyOf(roots);
    roots.removeIf(
        root -> all.stream().anyMatch(other -> !other.equals(root) && root.startsWith(other)));
    for (Path root : List.copyOf(watchers.keySet())) {
      if (!roots.contains(root)) {
        requireNonNull(watchers.remove(root)).close();
      }
    }
    roots.forEach(
        root -> watchers.computeIfAbsent(root, folder -> FileWatcher.start(folder, this::seen)));
  }

  private void seen(List<FileChange> changes) {
    ArrayNode events = FileChange.json(changes);
    loop.execute(() -> ownChanges.accept(events));
  }
}
