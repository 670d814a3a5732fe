package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.files.Uris;

/**
 * Tells when the Lua server has finished a document. It publishes only what has changed, so a clean
 * document gets silence. Its answer to a pull is always "unchanged", but comes after it has
 * published all that it finds.
 */
final class LuaAdapter implements Adapter {
  private static final String OVERRIDES_FILE = "overrides.json";

  /** Plugins and the configs of add-ons are Lua. This file wins over a project's own. */
  private static final String OVERRIDES =
      """
      {"runtime.plugin": [], "workspace.userThirdParty": [], "workspace.checkThirdParty": false}
      """;

  private final boolean trusted;

  /** What was last published for each document. It belongs to the session's loop. */
  private final Map<String, JsonNode> published = new HashMap<>();

  LuaAdapter(boolean trusted) {
    this.trusted = trusted;
  }

  /** It would otherwise ask once more whether a plugin is trusted. */
  @Override
  public JsonNode initializationOptions() {
    return Json.object().put("trustByClient", trusted);
  }

  /** Without this it answers no pull. */
  @Override
  public Launch launch(Launch found) {
    return found.withArgument("--preview=true");
  }

  @Override
  public Copies disarm(Map<String, String> files) {
    return new Copies(Map.of(OVERRIDES_FILE, OVERRIDES), false);
  }

  @Override
  public Launch confine(Launch launch, Path neutralFolder) {
    return launch.withArgument("--configpath=" + neutralFolder.resolve(OVERRIDES_FILE));
  }

  @Override
  public boolean diagnoses() {
    return true;
  }

  @Override
  public Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    return Adapter.super.diagnose(
        child,
        uri,
        depth,
        response ->
            callback.accept(
                response.error() != null
                    ? response
                    : Response.of(
                        Json.object(
                            "items", published.getOrDefault(Uris.key(uri), Json.array())))));
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (message.method().equals("textDocument/publishDiagnostics")) {
      JsonNode list = message.params().get("diagnostics").tree();
      published.compute(
          Uris.key(message.params().get("uri").asString()),
          (uri, old) -> list.isEmpty() ? null : list);
    }
    return false;
  }
}
