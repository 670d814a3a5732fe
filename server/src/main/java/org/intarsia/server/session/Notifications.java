package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.project.ProjectSettings;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.features.FileOperations;
import org.intarsia.server.core.relay.FileWatches;
import org.intarsia.server.core.relay.Relay;
import org.intarsia.server.core.remap.UntypedMapping;
import org.intarsia.server.files.Uris;

/** Handles the editor's notifications, by a table with one row for each method. */
final class Notifications {
  private static final Logger LOG = Logger.getLogger(Notifications.class.getName());
  private static final Capability SAVE =
      Capability.of("textDocumentSync/save", "textDocument/didSave", "");
  private static final Capability WILL_SAVE =
      Capability.of("textDocumentSync/willSave", "textDocument/willSave", "");

  private final Loop loop;
  private final FileLoader files;
  private final Documents documents;
  private final Children children;
  private final Editor editor;
  private final Diagnostics diagnostics;
  private final FileWatches watches;
  private final LiveConfig config;
  private final Map<String, Consumer<JsonNode>> rows = new HashMap<>();

  Notifications(
      Loop loop,
      FileLoader files,
      Documents documents,
      Children children,
      Editor editor,
      Diagnostics diagnostics,
      FileWatches watches,
      Relay relay,
      LiveConfig config) {
    this.loop = loop;
    this.files = files;
    this.documents = documents;
    this.children = children;
    this.editor = editor;
    this.diagnostics = diagnostics;
    this.watches = watches;
    this.config = config;
    rows.put("initialized", params -> initialized());
    rows.put("textDocument/didOpen", this::opened);
    rows.put("textDocument/didChange", this::changed);
    rows.put("textDocument/didClose", params -> documents.close(uriOf(params)));
    rows.put("textDocument/willSave", params -> tellEachDocument(WILL_SAVE, params));
    rows.put("textDocument/didSave", this::saved);
    rows.put("workspace/didChangeWatchedFiles", params -> filesChanged(params.path("changes")));
    rows.put(
        "workspace/didChangeWorkspaceFolders",
        params -> config.foldersChanged(params.path("event")));
    rows.put(
        "workspace/didChangeConfiguration",
        params -> {
          relay.editorSettingsChanged();
          config.settingsChanged(params.path("settings"));
        });
    rows.put("window/workDoneProgress/cancel", relay.progress()::cancel);
    rows.put(
        "$/setTrace", params -> children.all().forEach(child -> child.send("$/setTrace", params)));
    for (String operation : List.of("Create", "Rename", "Delete")) {
      String method = "workspace/did" + operation + "Files";
      rows.put(method, params -> fileOperation(method, params));
    }
  }

  Set<String> methods() {
    return rows.keySet();
  }

  void receive(String method, JsonNode params) {
    rows.getOrDefault(method, unknown -> passThrough(method, unknown)).accept(params);
  }

  private void initialized() {
    config.askForSettings();
    watches.watchOwn(
        "**/{"
            + Configs.PROJECT_FILE
            + ","
            + ProjectSettings.FILES
            + ",tsconfig*.json,jsconfig.json}");
  }

  private void opened(JsonNode params) {
    JsonNode document = params.path("textDocument");
    if (!document.path("uri").isTextual() || !document.path("text").isTextual()) {
      LOG.warning("A didOpen without `uri` and `text` was ignored.");
      return;
    }
    files.open(
        uriOf(params),
        document.path("languageId").asText(),
        document.path("text").asText(),
        document.path("version").asInt());
  }

  private void changed(JsonNode params) {
    documents
        .known(uriOf(params))
        .filter(HostFile::isOpenInEditor)
        .ifPresentOrElse(
            host ->
                documents.change(
                    host,
                    params.path("contentChanges"),
                    params.at("/textDocument/version").asInt(),
                    editor.capabilities().encoding()),
            () -> LOG.fine("A didChange for a file that is not open was ignored."));
  }

  private void saved(JsonNode params) {
    tellEachDocument(SAVE, params);
    config.filesChanged(Uris.path(uriOf(params)).stream().toList());
  }

  private void tellEachDocument(Capability capability, JsonNode params) {
    for (View view : viewsOf(params)) {
      for (Child child : children.childrenOf(view)) {
        child
            .offers(capability, view)
            .ifPresent(
                options -> {
                  ObjectNode own = Json.copyOf(params).without("text");
                  own.putObject("textDocument").put("uri", view.uri());
                  child.send(
                      capability.registration(),
                      options.path("includeText").asBoolean()
                          ? own.put("text", view.text().content())
                          : own);
                });
      }
    }
  }

  private void filesChanged(JsonNode changes) {
    files.dropStale();
    List<Path> paths =
        changes
            .valueStream()
            .flatMap(change -> Uris.path(change.path("uri").asText()).stream())
            .toList();
    loop.next(
        () -> {
          watches.distribute(changes).forEach(diagnostics::recheck);
          config.filesChanged(paths);
        });
  }

  private void fileOperation(String method, JsonNode params) {
    for (Child child : children.all()) {
      child
          .offers(FileOperations.capabilityOf(method), null)
          .flatMap(options -> FileOperations.fitting(params, options))
          .ifPresent(fitting -> child.send(method, fitting));
    }
  }

  /** It goes to those who serve the place that it names, or to all if it names none. */
  private void passThrough(String method, JsonNode params) {
    if (method.startsWith("$/")) {
      return;
    }
    if (uriOf(params).isEmpty()) {
      children.all().stream()
          .filter(child -> child.offers(Capability.ANY, null).isPresent())
          .forEach(child -> child.send(method, params));
    }
    for (View view : viewsOf(params)) {
      for (Child child : children.childrenOf(view)) {
        child.whenSettled(
            () ->
                view.latest()
                    .flatMap(
                        latest ->
                            UntypedMapping.toChild(
                                params, latest, editor.capabilities().encoding(), child.encoding()))
                    .ifPresent(mapped -> child.send(method, mapped)));
      }
    }
  }

  private List<View> viewsOf(JsonNode params) {
    return documents.known(uriOf(params)).map(host -> host.snapshot().views()).orElse(List.of());
  }

  private static String uriOf(JsonNode params) {
    return params.at("/textDocument/uri").asText();
  }
}
