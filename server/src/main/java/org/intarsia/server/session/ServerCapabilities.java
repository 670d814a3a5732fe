package org.intarsia.server.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.Version;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.features.TokenLegend;

/**
 * Builds the answer to {@code initialize}. No child has started yet, so it claims every feature.
 */
final class ServerCapabilities {
  private ServerCapabilities() {}

  static JsonNode of(EditorCapabilities editor, TokenLegend legend) {
    ObjectNode capabilities =
        Json.copyOf(Json.resource(ServerCapabilities.class, "server-capabilities.json"));
    capabilities.put("positionEncoding", editor.encoding().label());
    capabilities.withObjectProperty("semanticTokensProvider").set("legend", legend.json());
    if (!editor.pullsDiagnostics()) {
      capabilities.remove("diagnosticProvider");
    }
    if (!editor.has("/textDocument/rename/prepareSupport")) {
      capabilities.put("renameProvider", true);
    }
    ObjectNode result = Json.object("capabilities", capabilities);
    result.putObject("serverInfo").put("name", "Intarsia").put("version", Version.current());
    return result;
  }
}
