package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Peer;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildContext;
import org.intarsia.server.core.children.ChildLauncher;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Handlers;
import org.intarsia.server.core.children.Handshake;
import org.intarsia.server.core.closed.ClosedDocs;
import org.intarsia.server.core.closed.Workspace;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.NameScrubber;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.features.FeatureTable;
import org.intarsia.server.core.features.TokenLegend;
import org.intarsia.server.core.relay.FileWatches;
import org.intarsia.server.core.relay.Relay;
import org.intarsia.server.core.remap.DiskReads;
import org.intarsia.server.core.remap.ItemOrigins;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.core.routing.Router;

/** Creates and connects the parts of an initialized session. It belongs to the session's loop. */
final class SessionWiring implements ChildContext.Listener {
  private final Loop loop;
  private final Editor editor;
  private final FileLoader files;
  private final Children children;
  private final Handlers handlers;
  private final Diagnostics diagnostics;
  private final Relay relay;
  private final FeatureTable features;
  private final LiveConfig config;
  private final Notifications notifications;
  private final ClosedDocs closedDocs;

  SessionWiring(
      Loop loop,
      Peer peer,
      ChildLauncher launcher,
      Invocation invocation,
      JsonNode initializeParams,
      EditorCapabilities capabilities,
      TokenLegend legend) {
    this.loop = loop;
    WorkspaceFolders folders =
        new WorkspaceFolders(initializeParams, invocation.home().resolve("scratch"));
    Configs configs = new Configs(invocation);
    loop.outside(
        () -> {
          configs.setWorkspaceFolders(folders.all());
          configs.setInitializationOptions(initializeParams.get("initializationOptions"));
        });
    Documents documents = new Documents();
    editor = new Editor(peer, capabilities, new NameScrubber(documents));

    Handshake handshake = new Handshake(initializeParams, capabilities, legend.clientCapability());
    handlers =
        new Handlers(() -> LanguageHandlers.of(configs, invocation), loop, documents, editor);
    children =
        new Children(new ChildContext(loop, editor, launcher, handshake, this), handlers::serving);
    RemapContext remap =
        new RemapContext(documents, capabilities, new ItemOrigins(), new DiskReads(loop));
    diagnostics = new Diagnostics(loop, editor, remap, children);
    FileWatches watches =
        new FileWatches(
            loop,
            editor,
            changes -> receive("workspace/didChangeWatchedFiles", Json.object("changes", changes)));
    relay = new Relay(loop, editor, remap, diagnostics, watches);
    features =
        new FeatureTable(
            new Router(loop, children, remap), remap, editor, children, diagnostics, legend);
    ConfigLoader loader = new ConfigLoader(loop, configs, folders, documents, handlers);
    files = new FileLoader(loop, loader, documents, editor);
    config =
        new LiveConfig(
            loop, loader, configs, folders, documents, children, handlers, editor, diagnostics);
    closedDocs =
        new ClosedDocs(
            new Workspace(
                loop,
                editor,
                documents,
                children,
                diagnostics,
                folders,
                this::afterLoading,
                request -> afterLoading(request, () -> answerPlainly(request)),
                loader::configOf));
    notifications =
        new Notifications(
            loop,
            files,
            documents,
            children,
            editor,
            diagnostics,
            watches,
            relay,
            config,
            closedDocs);

    configs.projectSettings().whenLate(() -> loop.execute(config::reload));
    documents.listen(children::update);
    documents.listen(diagnostics::update);
    documents.listen(closedDocs::update);
    documents.listen(host -> config.tellProblems());
    documents.listen(
        host ->
            host.refusal()
                .ifPresent(reason -> editor.showOnce(reason, Editor.Severity.ERROR, reason)));
  }

  Editor editor() {
    return editor;
  }

  /** Each step may leave work outside the loop, and the next waits for it. */
  void answer(Request request) {
    files.dropStale();
    config.checkFiles();
    loop.next(
        () ->
            afterLoading(
                request,
                () -> {
                  if (!closedDocs.takes(request)) {
                    answerPlainly(request);
                  }
                }));
  }

  private void afterLoading(Request request, Runnable step) {
    files.loadFor(request);
    loop.next(() -> request.attempt(step));
  }

  private void answerPlainly(Request request) {
    if (!Diagnostics.METHODS.contains(request.method())) {
      editor.awaits(request);
    }
    features.answer(request);
  }

  void receive(String method, JsonNode params) {
    editor.showErrorOf(() -> notifications.receive(method, params));
  }

  void stop() {
    children.retireAll();
    handlers.close();
  }

  /** The methods that have a row: from the editor, and from children. */
  Set<String> methods() {
    return Stream.of(
            features.methods(),
            Set.of(ClosedDocs.RENAME_WITH_DOCS),
            notifications.methods(),
            relay.methods())
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  @Override
  public JsonNode editorSettings() {
    return config.settingsForChildren();
  }

  @Override
  public List<Child> children() {
    return children.all();
  }

  @Override
  public void received(Child child, Message message) {
    relay.received(child, message);
  }

  @Override
  public void started(Child child) {
    diagnostics.started(child);
  }

  @Override
  public void ended(Child child) {
    relay.ended(child);
    diagnostics.ended(child);
  }
}
