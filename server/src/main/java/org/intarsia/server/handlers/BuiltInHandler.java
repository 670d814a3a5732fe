package org.intarsia.server.handlers;

import java.util.List;
import java.util.Set;

/** Internal: the base of Intarsia's own handlers, whose name, methods and triggers are fixed. */
public abstract class BuiltInHandler implements LanguageHandler {
  protected static final String COMPLETION = "textDocument/completion";
  protected static final String DIAGNOSTICS = "textDocument/diagnostic";
  protected static final String HOVER = "textDocument/hover";

  private final String id;
  private final Set<String> methods;
  private final List<String> triggerCharacters;

  protected BuiltInHandler(String id, Set<String> methods, String... triggerCharacters) {
    this.id = id;
    this.methods = methods;
    this.triggerCharacters = List.of(triggerCharacters);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final Set<String> methods() {
    return methods;
  }

  @Override
  public final List<String> triggerCharacters() {
    return triggerCharacters;
  }
}
