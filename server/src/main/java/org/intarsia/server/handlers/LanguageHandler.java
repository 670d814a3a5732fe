package org.intarsia.server.handlers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers LSP requests for a language without a process of its own. Its answers are merged with
 * those of any servers for that language, and mapped to the host file like theirs.
 *
 * <p>Calls of {@link #answer} come one at a time, on a thread of its own. One that throws, or takes
 * more than ten seconds, is switched off for the session.
 */
public interface LanguageHandler {
  /** Its name in messages, and its key in the config's {@code [handlers]} table. */
  String id();

  /** Whether it answers for a document. This must be quick, and may overlap with an answer. */
  boolean serves(Document document);

  /**
   * The methods that it answers, such as {@code textDocument/hover} or {@code
   * textDocument/diagnostic}.
   */
  Set<String> methods();

  /**
   * The result as the protocol has it for the method, or null. Positions on both sides are in the
   * document, in UTF-16 units.
   */
  @Nullable JsonNode answer(String method, Document document, JsonNode params);

  /** The highest answers where only one can. The main server of a language has 10. */
  default int priority() {
    return 0;
  }

  /** The characters on which completion starts by itself. */
  default List<String> triggerCharacters() {
    return List.of();
  }

  /** Called when the session ends, to end what the handler has started. */
  default void close() {}
}
