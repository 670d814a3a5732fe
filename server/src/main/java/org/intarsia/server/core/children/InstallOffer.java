package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.install.InstallException;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.editor.Editor;

/** Tells the user once that a server is missing, and installs it if they say so. */
final class InstallOffer {
  private static final Duration PERSON_WAIT = Duration.ofHours(1);
  private static final String INSTALL = "Install";

  private InstallOffer() {}

  /** {@code installed} runs when the server is there. */
  static void make(ChildSpec posting, String message, ChildContext around, Runnable installed) {
    Editor editor = around.editor();
    ServerSpec spec = posting.spec();
    // Servers that are named after the one package that brings them share a message.
    String subject =
        (spec.recipe() instanceof Recipe.Automatic recipe && spec.id().startsWith(recipe.name())
                ? recipe.name()
                : spec.id())
            + " missing";
    if (!(spec.recipe() instanceof Recipe.Automatic)
        || !editor.capabilities().has("/window/showMessage")) {
      editor.showOnce(subject, Editor.Severity.WARNING, message);
    } else if (editor.isNewSubject(subject)) {
      ObjectNode params = Json.object().put("type", 2).put("message", message);
      params.putArray("actions").addObject().put("title", INSTALL);
      editor.ask(
          "window/showMessageRequest",
          params,
          PERSON_WAIT,
          choice -> {
            if (choice.result().get("title").asString().equals(INSTALL)) {
              install(posting, around, installed);
            }
          });
    }
  }

  private static void install(ChildSpec posting, ChildContext around, Runnable installed) {
    String id = posting.spec().id();
    Editor editor = around.editor();
    editor.show(Editor.Severity.INFO, "Installing " + id + "…");
    around
        .loop()
        .aside(
            id + "-install",
            () -> {
              try {
                around.starter().install(posting);
                return installed;
              } catch (InstallException e) {
                return () -> editor.show(Editor.Severity.ERROR, String.valueOf(e.getMessage()));
              }
            });
  }
}
