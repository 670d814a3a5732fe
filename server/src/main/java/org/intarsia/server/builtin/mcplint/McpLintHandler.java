package org.intarsia.server.builtin.mcplint;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.intarsia.server.handlers.BuiltInHandler;
import org.intarsia.server.handlers.Document;

/** Reports on the MCP definitions in JSON files and blocks. */
public final class McpLintHandler extends BuiltInHandler {
  private static final List<String> SIGNS =
      List.of("putSchema\"", "Hint\"", "\"tools\"", "\"resources\"", "\"prompts\"");

  /** Larger JSON is data, and searching it at every keystroke would be felt. */
  private static final int MAX_LENGTH = 1 << 20;

  public McpLintHandler() {
    super("mcp", Set.of(DIAGNOSTICS));
  }

  @Override
  public boolean serves(Document document) {
    return (document.language().equals("json") || document.language().equals("jsonc"))
        && document.text().length() <= MAX_LENGTH
        && SIGNS.stream().anyMatch(document.text()::contains);
  }

  @Override
  public JsonNode answer(String method, Document document, JsonNode params) {
    return document.report(
        id(), new McpLinter(document.settings().get(id())).lintIfDefinitions(document.text()));
  }
}
