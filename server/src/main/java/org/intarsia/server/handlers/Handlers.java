package org.intarsia.server.handlers;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.children.Responder;
import org.intarsia.server.documents.Documents;
import org.intarsia.server.documents.View;
import org.intarsia.server.editor.Editor;

/** The in-process handlers of a session. */
public final class Handlers {
  private final List<HandlerResponder> all = new ArrayList<>();

  public Handlers(List<LanguageHandler> handlers, Loop loop, Documents documents, Editor editor) {
    handlers.forEach(handler -> all.add(new HandlerResponder(handler, loop, documents, editor)));
  }

  public List<Responder> serving(View view) {
    Document document = new Document(view);
    List<Responder> serving = new ArrayList<>(0);
    for (HandlerResponder each : all) {
      if (each.serves(document)) {
        serving.add(each);
      }
    }
    return serving;
  }
}
