package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.intarsia.server.config.project.ProjectSettings;
import org.intarsia.server.handlers.BuiltInHandler;
import org.intarsia.server.handlers.Document;

/**
 * A handler that finds nothing, and answers only once the project's Svelte config has been
 * evaluated. It keeps a file's diagnostics from counting as complete while its regions may still
 * change.
 */
final class PendingSettings extends BuiltInHandler {
  /** Less than a handler may take. */
  private static final long PATIENCE_SECONDS = 9;

  private final ProjectSettings settings;

  PendingSettings(ProjectSettings settings) {
    super("project-settings", Set.of(DIAGNOSTICS));
    this.settings = settings;
  }

  @Override
  public boolean serves(Document document) {
    return document.isFile() && !settings.settled(document.folder()).isDone();
  }

  @Override
  public JsonNode answer(String method, Document document, JsonNode params) {
    settings
        .settled(document.folder())
        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
    return document.report(id(), List.of());
  }
}
