package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.project.ProjectSettings;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Handlers;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.FolderConfig;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.core.editor.Editor;

/** Applies changes of config, settings and folders to a running session. */
final class LiveConfig {
  private static final String SECTION = "intarsia";
  private static final Duration CHECK_PAUSE = Duration.ofSeconds(2);
  private static final Duration EDITOR_WAIT = Duration.ofSeconds(10);

  private final Loop loop;
  private final ConfigLoader loader;
  private final Configs configs;
  private final WorkspaceFolders folders;
  private final Documents documents;
  private final Children children;
  private final Handlers handlers;
  private final Editor editor;
  private final Diagnostics diagnostics;

  private long lastCheck = System.nanoTime() - CHECK_PAUSE.toNanos();
  private JsonNode ownSettings = Json.object();
  private JsonNode settingsForChildren = Json.object();

  LiveConfig(
      Loop loop,
      ConfigLoader loader,
      Configs configs,
      WorkspaceFolders folders,
      Documents documents,
      Children children,
      Handlers handlers,
      Editor editor,
      Diagnostics diagnostics) {
    this.loop = loop;
    this.loader = loader;
    this.configs = configs;
    this.folders = folders;
    this.documents = documents;
    this.children = children;
    this.handlers = handlers;
    this.editor = editor;
    this.diagnostics = diagnostics;
  }

  JsonNode settingsForChildren() {
    return settingsForChildren;
  }

  /** Some editors send their settings, and others only say that there is something to ask for. */
  void settingsChanged(JsonNode settings) {
    if (settings.isObject() && !settings.isEmpty()) {
      settingsForChildren = Json.copyOf(settings).without(SECTION);
    }
    if (settings.has(SECTION)) {
      takeOwn(settings.path(SECTION));
    } else {
      askForSettings();
    }
    loop.next(() -> children.all().forEach(this::configure));
  }

  private void configure(Child child) {
    child.configure();
    diagnostics.recheck(child);
  }

  void askForSettings() {
    if (editor.capabilities().has("/workspace/configuration")) {
      JsonNode params =
          Json.object("items", Json.array().add(Json.object().put("section", SECTION)));
      editor.ask(
          "workspace/configuration",
          params,
          EDITOR_WAIT,
          response ->
              Optional.of(response.result().tree().path(0))
                  .filter(JsonNode::isObject)
                  .ifPresent(this::takeOwn));
    }
  }

  private void takeOwn(JsonNode settings) {
    if (!settings.equals(ownSettings)) {
      ownSettings = settings;
      change(() -> configs.setEditorSettings(settings));
    }
  }

  void foldersChanged(JsonNode event) {
    folders.change(event);
    change(() -> configs.setWorkspaceFolders(folders.all()));
  }

  /** These files were saved, made or deleted. */
  void filesChanged(List<Path> files) {
    if (files.stream()
        .anyMatch(
            file ->
                file.endsWith(Configs.PROJECT_FILE)
                    || ProjectSettings.dependOn(file)
                    || configs.filesOutsideProjects().contains(file))) {
      reload();
    }
    for (Child child : children.all()) {
      Adapter adapter = child.adapter();
      if (files.stream().anyMatch(adapter::startsOverFor)) {
        child.restart();
      } else if (files.stream().anyMatch(adapter::dependsOn)) {
        loop.outside(adapter::reread);
        loop.next(() -> configure(child));
      }
    }
  }

  /** Not every editor reports changes, so the config's files are looked at now and then in use. */
  void checkFiles() {
    long now = System.nanoTime();
    if (now - lastCheck > CHECK_PAUSE.toNanos()) {
      lastCheck = now;
      loop.outside(
          () -> {
            if (loader.noteFiles()) {
              loader.change(configs::reload, this::apply);
            }
          });
    }
  }

  void reload() {
    loop.outside(loader::noteFiles);
    change(configs::reload);
  }

  private void change(Runnable change) {
    loop.outside(() -> loader.change(change, this::apply));
  }

  private void apply(Map<Path, FolderConfig> byFolder) {
    children.reassign(() -> documents.reconfigure(byFolder));
    children.all().forEach(diagnostics::recheck);
    handlers.all().forEach(diagnostics::recheck);
    tellProblems();
  }

  void tellProblems() {
    for (ConfigProblem problem : configs.takeProblems()) {
      editor.show(
          problem.isError() ? Editor.Severity.ERROR : Editor.Severity.WARNING, problem.message());
    }
    diagnostics.showOwn(configs.currentErrors());
  }
}
