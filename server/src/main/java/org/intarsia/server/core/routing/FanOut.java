package org.intarsia.server.core.routing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.ItemOrigins;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.files.Range;
import org.jspecify.annotations.Nullable;

/**
 * Sends one request to several responders, each as soon as it is ready, and gathers their replies.
 */
final class FanOut {
  private static final Duration GRACE_FOR_STALLED = Duration.ofMillis(250);

  private static final Comparator<Reply> BY_PRIORITY =
      Comparator.comparingInt((Reply reply) -> reply.routed().to().priority()).reversed();

  private record Failure(Responder from, RpcException error) {}

  private final Request request;
  private final Route route;
  private final Loop loop;
  private final RemapContext remap;
  private final Deque<Runnable> fallbacks = new ArrayDeque<>();
  private final List<Responder> awaited = new ArrayList<>();
  private final NavigableMap<Integer, Reply> replies = new TreeMap<>();
  private final List<Failure> failures = new ArrayList<>();
  private final Set<List<Object>> asked = new HashSet<>();
  private int nextOrder;
  private int sent;
  private boolean gathering;
  private boolean graceRuns;

  FanOut(Request request, Route route, Loop loop, RemapContext remap) {
    this.request = request;
    this.route = route;
    this.loop = loop;
    this.remap = remap;
  }

  static Optional<Span> locate(Span inHost, View view, Feature use) {
    return view.isFile() ? Optional.of(inHost) : view.document().toVirtual(inHost, use);
  }

  /** Such steps are taken in order, until one has found someone to ask. */
  void unlessSomeoneIsAsked(Runnable step) {
    fallbacks.add(step);
  }

  /** Asks about no document: about an item that came back, or else the workspace. */
  void ask(Responder to, ItemOrigins.@Nullable Origin origin) {
    ObjectNode params = ownParams();
    Translation translation = remap.now(to, route.use());
    if (origin != null) {
      JsonNode item = origin.item().tree();
      params = params.has("item") ? params.set("item", item) : Json.copyOf(item);
      translation = translation.in(item.path("uri").asText(origin.answer().uri())).orElse(null);
    }
    if (translation != null) {
      Translation about = translation;
      ObjectNode own = params;
      whenReady(
          to,
          order ->
              to.offers(route.capability(), null)
                  .map(
                      it ->
                          new RoutedRequest(
                              route.method(), request, to, it, own, null, null, origin))
                  .ifPresent(each -> send(order, each, about)));
    }
  }

  void ask(Responder to, View view, @Nullable Span inHost) {
    ask(to, view, inHost, Feature.ASSISTANCE);
  }

  /** A responder that is still starting gets the latest text, so the place moves along. */
  private void ask(Responder to, View then, @Nullable Span inHost, Feature use) {
    asked.add(List.of(to, then.uri()));
    whenReady(
        to,
        order -> {
          View view = then.latest().orElse(null);
          JsonNode options = view == null ? null : to.offers(route.capability(), view).orElse(null);
          if (view == null || options == null) {
            return;
          }
          ObjectNode params = ownParams();
          params.putObject("textDocument").put("uri", view.uri());
          Span place =
              inHost == null
                  ? null
                  : locate(then.snapshot().follow(inHost), view, use).orElse(null);
          if (place != null) {
            Range range = Range.of(place, view.text(), to.encoding());
            boolean atCursor = params.has("position");
            params.set(
                atCursor ? "position" : "range",
                atCursor ? Range.json(range.start()) : range.json());
          }
          if (place != null || inHost == null) {
            RoutedRequest routed =
                new RoutedRequest(route.method(), request, to, options, params, view, place, null);
            send(order, routed, remap.now(to, route.use()).about(view));
          }
        });
  }

  /** Partial results and progress would come under a token that several children share. */
  private ObjectNode ownParams() {
    return Json.copyOf(request.params()).remove(List.of("workDoneToken", "partialResultToken"));
  }

  private void whenReady(Responder to, IntConsumer step) {
    int order = nextOrder++;
    awaited.add(to);
    to.whenSettled(
        request,
        () -> {
          step.accept(order);
          done(to);
        });
  }

  private void send(int order, RoutedRequest draft, Translation translation) {
    RoutedRequest routed = route.adaptation().apply(draft).orElse(null);
    if (routed == null) {
      return;
    }
    Responder to = routed.to();
    sent++;
    awaited.add(to);
    View view = routed.view();
    if (route.target() == RouteTarget.FILE && view != null && !view.isFile()) {
      to.inTurn(() -> request.attempt(() -> sendInTurn(order, routed, translation, view)));
    } else {
      sendNow(order, routed, translation);
    }
  }

  /** An editor asks again after an edit, so a request that one has overtaken is not finished. */
  private void sendInTurn(int order, RoutedRequest routed, Translation translation, View view) {
    String text = view.text().content();
    if (view.latest().filter(now -> now.text().content().equals(text)).isEmpty()) {
      throw Request.changedMeanwhile();
    }
    Responder to = routed.to();
    if (to.availability() == Responder.Availability.READY) {
      sendNow(order, routed, translation);
    } else {
      String problem = to.id() + " has stopped.";
      failures.add(new Failure(to, new RpcException(RpcException.REQUEST_FAILED, problem)));
      done(to);
    }
  }

  private void sendNow(int order, RoutedRequest routed, Translation translation) {
    Responder to = routed.to();
    to.requestFor(
        request,
        routed.method(),
        routed.params(),
        response -> {
          take(order, routed, translation, response);
          done(to);
        });
  }

  private void take(int order, RoutedRequest routed, Translation translation, Response response) {
    RpcException error = response.error();
    if (error != null) {
      failures.add(new Failure(routed.to(), error));
    } else if (!response.result().isEmpty()) {
      RawJson result = response.result();
      Reply reply = new Reply(routed, result, translation.keeping(route.method(), result));
      replies.put(order, reply);
      if (route.target() == RouteTarget.CURSOR_AND_USES) {
        ReferenceFollower.beyond(reply, view -> !asked.contains(List.of(routed.to(), view.uri())))
            .forEach((view, inHost) -> ask(routed.to(), view, inHost, Feature.NAVIGATION));
      }
    }
  }

  private void done(Responder responder) {
    awaited.remove(responder);
    if (gathering) {
      finishWhenAnswered();
    }
  }

  void finishWhenAnswered() {
    gathering = false;
    while (awaited.isEmpty() && sent == 0 && !fallbacks.isEmpty()) {
      fallbacks.remove().run();
    }
    gathering = true;
    if (awaited.isEmpty()) {
      finish();
    } else if (!graceRuns && !replies.isEmpty() && route.grace().isPresent() && isOthersTurn()) {
      graceRuns = true;
      Duration grace =
          awaited.stream().allMatch(Responder::isStalled) ? GRACE_FOR_STALLED : route.grace().get();
      request.owns(loop.after(grace, () -> request.attempt(this::finish)));
    }
  }

  /** Whether a responder has said all that it has to say, and that was something. */
  private boolean isOthersTurn() {
    // An editor asks for a file's lists once and keeps them, so they wait for a server to start.
    boolean isList = route.target() == RouteTarget.FILE || route.target() == RouteTarget.RANGE;
    if (isList
        && awaited.stream()
            .anyMatch(each -> each.availability() == Responder.Availability.COMING)) {
      return false;
    }
    return replies.values().stream()
        .anyMatch(reply -> !reply.isEmptyList() && !awaited.contains(reply.routed().to()));
  }

  private void finish() {
    List<Reply> ordered = new ArrayList<>(replies.values());
    ordered.sort(BY_PRIORITY);
    for (Failure failure : failures) {
      boolean decides =
          ordered.isEmpty() || failure.from.priority() >= ordered.get(0).routed().to().priority();
      if (failures.size() == sent || (route.grace().isEmpty() && decides)) {
        throw failure.error;
      }
    }
    boolean complete = awaited.isEmpty() && failures.isEmpty();
    Replies all = new Replies(request, remap.editor(), ordered, sent, complete);
    remap.answer(request, () -> Response.of(route.merge().apply(all)));
  }
}
