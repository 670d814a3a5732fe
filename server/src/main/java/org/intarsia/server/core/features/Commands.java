package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Feature;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.ItemOrigins;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.core.remap.UntypedMapping;
import org.intarsia.server.core.remap.WorkspaceEdit;

/**
 * Answers {@code workspace/executeCommand}, by running the command in the child that offered it.
 */
record Commands(Editor editor, Children children, RemapContext remap) {
  static final String RESTART = "intarsia.restart";

  private static final Duration EDIT_WAIT = Duration.ofMinutes(1);

  void execute(Request request) {
    JsonNode arguments = request.params().path("arguments");
    switch (request.params().path("command").asText()) {
      case RESTART -> {
        children.restart(Json.strings(arguments));
        request.succeed(RawJson.NULL);
      }
      case Shapes.RUN ->
          runItem(
              request, remap.origins().redeem(arguments.path(0)).orElseThrow(Commands::expired));
      default -> runNamed(request);
    }
  }

  /** The item is a command, or a code action that the editor could only be shown as one. */
  private void runItem(Request request, ItemOrigins.Origin origin) {
    ItemOrigins.Answer answer = origin.answer();
    JsonNode item = origin.item().tree();
    if (item.path("command").isTextual()) {
      send(request, answer.from(), item);
      return;
    }
    Runnable thenItsCommand =
        () -> {
          if (item.path("command").isObject()) {
            send(request, answer.from(), item.path("command"));
          } else {
            request.succeed(RawJson.NULL);
          }
        };
    if (!item.path("edit").isObject()) {
      thenItsCommand.run();
      return;
    }
    Translation translation = remap.asOf(answer.revision(), answer.from(), Feature.EDITS);
    WorkspaceEdit.Purpose purpose = WorkspaceEdit.Purpose.ofAction(item.path("kind").asText());
    remap
        .disk()
        .map(
            request,
            () -> WorkspaceEdit.mapped(item.path("edit"), translation, purpose),
            edit ->
                apply(
                    request,
                    Json.object("edit", edit).set("label", item.path("title")),
                    thenItsCommand));
  }

  private void apply(Request request, JsonNode params, Runnable then) {
    Runnable stop = () -> request.succeed(RawJson.NULL);
    Consumer<Response> answered =
        response -> request.attempt(response.result().get("applied").isTrue() ? then : stop);
    editor.ask("workspace/applyEdit", params, EDIT_WAIT, answered);
  }

  /** A child's command under its own name, from an editor that knows that child. */
  private void runNamed(Request request) {
    String name = request.params().path("command").asText();
    JsonNode arguments = request.params().path("arguments");
    for (View view : viewsNamedIn(arguments)) {
      for (Child child : children.childrenOf(view)) {
        Optional<JsonNode> mapped =
            UntypedMapping.toChild(
                arguments, view, editor.capabilities().encoding(), child.encoding());
        if (Shapes.offersCommand(child, name)
            && mapped.filter(all -> all.size() == arguments.size()).isPresent()) {
          send(request, child, Json.object().put("command", name).set("arguments", mapped.get()));
          return;
        }
      }
    }
    for (Child child : children.all()) {
      if (Shapes.offersCommand(child, name)) {
        send(request, child, request.params());
        return;
      }
    }
    throw new RpcException(
        RpcException.INVALID_PARAMS, "No running server offers the command " + name + ".");
  }

  private List<View> viewsNamedIn(JsonNode arguments) {
    return Stream.concat(arguments.valueStream(), arguments.findValues("uri").stream())
        .filter(JsonNode::isTextual)
        .flatMap(uri -> remap.documents().known(uri.asText()).stream())
        .findFirst()
        .map(host -> host.snapshot().views())
        .orElse(List.of());
  }

  private void send(Request request, Responder to, JsonNode command) {
    JsonNode params = Json.copyOf(command).retain("command", "arguments");
    Consumer<Response> answer = response -> remap.answer(request, () -> mapped(response, to));
    to.whenSettled(
        request, () -> to.requestFor(request, "workspace/executeCommand", params, answer));
  }

  private Response mapped(Response response, Responder from) {
    Optional<RawJson> result =
        Shapes.UNKNOWN.map(response.result(), remap.now(from, Feature.NAVIGATION));
    return new Response(result.orElse(RawJson.NULL), response.error());
  }

  private static RpcException expired() {
    return new RpcException(
        RpcException.CONTENT_MODIFIED, "That command is out of date. Ask for it again.");
  }
}
