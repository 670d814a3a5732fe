package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.intarsia.server.config.jars.HandlerGuard;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.LanguageHandler;
import org.jspecify.annotations.Nullable;

/** A language handler of a jar. Only the calls that the session's loop makes need the guard. */
final class GuardedLanguageHandler implements LanguageHandler {
  private final LanguageHandler handler;
  private final HandlerGuard guard;

  GuardedLanguageHandler(LanguageHandler handler, HandlerGuard guard) {
    this.handler = handler;
    this.guard = guard;
  }

  @Override
  public String id() {
    return guard.call(handler::id, handler.getClass().getName());
  }

  @Override
  public boolean serves(Document document) {
    return guard.call(() -> handler.serves(document), false);
  }

  @Override
  public Set<String> methods() {
    return guard.call(() -> Set.copyOf(handler.methods()), Set.of());
  }

  @Override
  public @Nullable JsonNode answer(String method, Document document, JsonNode params) {
    return handler.answer(method, document, params);
  }

  @Override
  public int priority() {
    return guard.call(handler::priority, 0);
  }

  @Override
  public List<String> triggerCharacters() {
    return guard.call(() -> List.copyOf(handler.triggerCharacters()), List.of());
  }

  @Override
  public void close() {
    guard.call(
        () -> {
          handler.close();
          return true;
        },
        false);
  }
}
