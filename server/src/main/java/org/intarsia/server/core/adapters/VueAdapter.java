package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;

/**
 * Passes the TypeScript requests of Vue's server, which has no TypeScript of its own, to a child
 * that has.
 */
final class VueAdapter implements Adapter {
  private static final String TYPESCRIPT = "vue-typescript";

  @Override
  public JsonNode settings() {
    return HtmlAdapter.formatSettings();
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (!message.method().equals("tsserver/request")) {
      return false;
    }
    // Its JSON-RPC library wraps an array of arguments in another.
    JsonNode params = message.params().tree();
    JsonNode question = params.path(0).isArray() ? params.path(0) : params;
    Consumer<Response> reply =
        response -> {
          JsonNode body = response.result().get("body").tree();
          child.send(
              "tsserver/response", Json.array().add(Json.array().add(question.path(0)).add(body)));
        };
    child
        .sibling(TYPESCRIPT)
        .ifPresentOrElse(
            typeScript ->
                typeScript.whenSettled(
                    () ->
                        TypeScriptAdapter.ask(
                            typeScript, question.path(1).asText(), question.path(2), reply)),
            () -> reply.accept(Response.NULL));
    return true;
  }
}
