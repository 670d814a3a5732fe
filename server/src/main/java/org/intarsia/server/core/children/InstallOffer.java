package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.function.Supplier;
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

  static void make(ChildSpec childSpec, String message, ChildContext context) {
    Editor editor = context.editor();
    ServerSpec spec = childSpec.server();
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
              install(childSpec, context);
            }
          });
    }
  }

  private static void install(ChildSpec childSpec, ChildContext context) {
    String id = childSpec.server().id();
    Editor editor = context.editor();
    editor.show(Editor.Severity.INFO, "Installing " + id + "…");
    Supplier<Runnable> work =
        () -> {
          try {
            context.launcher().install(childSpec);
            return () -> context.listener().children().forEach(it -> it.supervisor().lookAgain());
          } catch (InstallException e) {
            return () -> editor.show(Editor.Severity.ERROR, String.valueOf(e.getMessage()));
          }
        };
    context.loop().aside(id + "-install", work);
  }
}
