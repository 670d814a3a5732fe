package org.intarsia.server.core.children;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.handlers.LanguageHandler;

/** The in-process handlers of a session. It belongs to the session's loop. */
public final class Handlers {
  private final Supplier<List<LanguageHandler>> source;
  private final Loop loop;
  private final Documents documents;
  private final Editor editor;
  private volatile List<HandlerResponder> all = List.of();
  private boolean loaded;

  public Handlers(
      Supplier<List<LanguageHandler>> source, Loop loop, Documents documents, Editor editor) {
    this.source = source;
    this.loop = loop;
    this.documents = documents;
    this.editor = editor;
  }

  /**
   * Loads them the first time, outside the loop. That is put off until the first document, so that
   * {@code initialize} does not wait for it.
   */
  public synchronized void load() {
    if (!loaded) {
      loaded = true;
      all =
          source.get().stream()
              .map(handler -> new HandlerResponder(handler, loop, documents, editor))
              .toList();
    }
  }

  public List<Responder> serving(View view) {
    List<Responder> serving = new ArrayList<>(0);
    for (HandlerResponder each : all) {
      if (each.serves(view)) {
        serving.add(each);
      }
    }
    return serving;
  }

  public List<Responder> all() {
    return List.copyOf(all);
  }

  public void close() {
    all.forEach(HandlerResponder::close);
  }
}
