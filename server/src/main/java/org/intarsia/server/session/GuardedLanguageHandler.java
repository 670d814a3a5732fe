package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.intarsia.server.config.jars.HandlerGuard;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.LanguageHandler;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a language handler from a user's jar, so that it cannot hang or break the session. Only the
 * calls that the session's loop makes are guarded: {@link #answer} has a thread and a limit of its
 * own.
 */
record GuardedLanguageHandler(LanguageHandler handler, HandlerGuard guard)
    implements LanguageHandler {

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
