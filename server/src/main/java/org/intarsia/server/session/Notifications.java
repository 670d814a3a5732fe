package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.project.ProjectSettings;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.closed.ClosedDocs;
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
record Notifications(
    Loop loop,
    FileLoader files,
    Documents documents,
    Children children,
    Editor editor,
    Diagnostics diagnostics,
    FileWatches watches,
    Relay relay,
    LiveConfig config,
    ClosedDocs closedDocs) {
  private static final Logger LOG = Logger.getLogger(Notifications.class.getName());
  private static final Capability SAVE =
      Capability.of("textDocumentSync/save", "textDocument/didSave", "");
  private static final Capability WILL_SAVE =
      Capability.of("textDocumentSync/willSave", "textDocument/willSave", "");

  private static final Map<String, BiConsumer<Notifications, JsonNode>> ROWS = rows();

  private static Map<String, BiConsumer<Notifications, JsonNode>> rows() {
    Map<String, BiConsumer<Notifications, JsonNode>> rows = new HashMap<>();
    rows.put("initialized", (it, params) -> it.initialized());
    rows.put("textDocument/didOpen", Notifications::opened);
    rows.put("textDocument/didChange", Notifications::changed);
    rows.put("textDocument/didClose", (it, params) -> it.documents.close(uriOf(params)));
    rows.put("textDocument/willSave", (it, params) -> it.tellEachDocument(WILL_SAVE, params));
    rows.put("textDocument/didSave", Notifications::saved);
    rows.put("notebookDocument/didOpen", (it, params) -> it.notebooks().opened(params));
    rows.put("notebookDocument/didChange", (it, params) -> it.notebooks().changed(params));
    rows.put("notebookDocument/didClose", (it, params) -> it.notebooks().closed(params));
    rows.put(
        "notebookDocument/didSave",
        (it, params) -> it.saved(Uris.documentParams(NotebookSync.joinedUri(params)).tree()));
    rows.put("workspace/didChangeWatchedFiles", Notifications::filesChanged);
    rows.put(
        "workspace/didChangeWorkspaceFolders",
        (it, params) -> it.config.foldersChanged(params.path("event")));
    rows.put("workspace/didChangeConfiguration", Notifications::settingsChanged);
    rows.put(
        "window/workDoneProgress/cancel",
        (it, params) -> {
          it.relay.progress().cancel(params);
          it.closedDocs.cancel(params);
        });
    rows.put(
        "$/setTrace",
        (it, params) -> it.children.all().forEach(child -> child.send("$/setTrace", params)));
    for (String operation : List.of("Create", "Rename", "Delete")) {
      String method = "workspace/did" + operation + "Files";
      rows.put(method, (it, params) -> it.fileOperation(method, params));
    }
    return Map.copyOf(rows);
  }

  Set<String> methods() {
    return ROWS.keySet();
  }

  void receive(String method, JsonNode params) {
    ROWS.getOrDefault(method, (it, same) -> passThrough(method, same)).accept(this, params);
  }

  private NotebookSync notebooks() {
    return new NotebookSync(files, documents, editor);
  }

  private void settingsChanged(JsonNode params) {
    relay.editorSettingsChanged();
    config.settingsChanged(params.path("settings"));
  }

  private void initialized() {
    config.askForSettings();
    watches.watchOwn(
        "**/{%s,%s,tsconfig*.json,jsconfig.json,go.work,Cargo.toml,pom.xml,*.gradle,*.gradle.kts,libs.versions.toml}"
            .formatted(Configs.PROJECT_FILE, ProjectSettings.FILES));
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
    HostFile host = documents.known(uriOf(params)).orElse(null);
    if (host == null || !host.isOpenInEditor()) {
      LOG.fine("A didChange for a file that is not open was ignored.");
      return;
    }
    int version = params.at("/textDocument/version").asInt();
    documents.change(
        host, params.path("contentChanges"), version, editor.capabilities().encoding());
  }

  private void saved(JsonNode params) {
    tellEachDocument(SAVE, params);
    closedDocs.saved(uriOf(params));
    config.filesChanged(Uris.path(uriOf(params)).stream().toList());
  }

  private void tellEachDocument(Capability capability, JsonNode params) {
    forEachServer(
        params,
        (view, child) -> {
          Optional<JsonNode> options = child.offers(capability, view);
          if (options.isPresent()) {
            ObjectNode own = Json.copyOf(params).without("text");
            own.putObject("textDocument").put("uri", view.uri());
            if (options.get().path("includeText").asBoolean()) {
              own.put("text", view.text().content());
            }
            child.send(capability.registration(), own);
          }
        });
  }

  private void filesChanged(JsonNode params) {
    JsonNode changes = params.path("changes");
    files.dropStale();
    List<Path> paths = new ArrayList<>();
    changes.forEach(change -> Uris.path(change.path("uri").asText()).ifPresent(paths::add));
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
    forEachServer(
        params, (view, child) -> child.whenSettled(() -> send(method, params, view, child)));
  }

  private void send(String method, JsonNode params, View view, Child child) {
    PositionEncoding editors = editor.capabilities().encoding();
    view.latest()
        .flatMap(latest -> UntypedMapping.toChild(params, latest, editors, child.encoding()))
        .ifPresent(mapped -> child.send(method, mapped));
  }

  private void forEachServer(JsonNode params, BiConsumer<View, Child> action) {
    for (View view :
        documents.known(uriOf(params)).map(host -> host.snapshot().views()).orElse(List.of())) {
      children.childrenOf(view).forEach(child -> action.accept(view, child));
    }
  }

  private static String uriOf(JsonNode params) {
    return params.at("/textDocument/uri").asText();
  }
}
