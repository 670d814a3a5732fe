package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.server.children.Child;
import org.intarsia.server.children.Children;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.config.Configs;
import org.intarsia.server.diagnostics.Diagnostics;
import org.intarsia.server.documents.Documents;
import org.intarsia.server.documents.Folders;
import org.intarsia.server.editor.Editor;
import org.intarsia.server.handlers.Handlers;

/** Applies changes of config, settings and folders to a running session. */
final class LiveConfig {
  private static final String SECTION = "intarsia";
  private static final Duration EDITOR_WAIT = Duration.ofSeconds(10);

  private final Configs configs;
  private final Folders folders;
  private final Documents documents;
  private final Children children;
  private final Handlers handlers;
  private final Editor editor;
  private final Diagnostics diagnostics;
  private JsonNode ownSettings = Json.object();
  private JsonNode settingsForChildren = Json.object();

  LiveConfig(
      Configs configs,
      Folders folders,
      Documents documents,
      Children children,
      Handlers handlers,
      Editor editor,
      Diagnostics diagnostics) {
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
    for (Child child : children.all()) {
      child.configure();
      diagnostics.recheck(child);
    }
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
      configs.setEditorSettings(settings);
      apply();
    }
  }

  void foldersChanged(JsonNode event) {
    folders.change(event);
    configs.setWorkspaceFolders(folders.all());
    apply();
  }

  /** These files were saved, made or deleted. */
  void filesChanged(List<Path> files) {
    if (files.stream()
        .anyMatch(
            file ->
                file.endsWith(Configs.PROJECT_FILE)
                    || configs.filesOutsideProjects().contains(file))) {
      reload();
    }
    for (Child child : children.all()) {
      if (files.stream().anyMatch(child.adapter()::dependsOn)) {
        child.configure();
        diagnostics.recheck(child);
      }
    }
  }

  void reload() {
    configs.reload();
    apply();
  }

  private void apply() {
    children.reassign(documents::reconfigure);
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
