package org.intarsia.server.core.routing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.files.Range;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents and responders that a request goes to, and starts a {@link FanOut} to them.
 */
public record Router(Loop loop, Children children, RemapContext remap) {

  public void route(Request request, Route route) {
    FanOut fanOut = new FanOut(request, route, loop, remap);
    switch (route.target()) {
      case WORKSPACE ->
          children.all().stream()
              .filter(child -> !child.isResting())
              .forEach(child -> fanOut.ask(child, null));
      case ITEM -> {
        JsonNode item =
            request.params().has("item") ? request.params().path("item") : request.params();
        remap
            .origins()
            .redeem(item.path("data"))
            .ifPresent(origin -> fanOut.ask(origin.answer().from(), origin));
      }
      default ->
          snapshotOf(request).ifPresent(snapshot -> routeInFile(fanOut, request, route, snapshot));
    }
    fanOut.finishWhenAnswered();
  }

  /** The file that a request is about. There is none if it is neither open nor on disk. */
  public Optional<Snapshot> snapshotOf(Request request) {
    JsonNode uri = request.params().path("textDocument").path("uri");
    if (!uri.isTextual()) {
      throw new RpcException(
          RpcException.INVALID_PARAMS, request.method() + " needs `textDocument.uri`.");
    }
    return remap.documents().known(uri.asText()).map(HostFile::snapshot);
  }

  /** The request's position, or else its range. */
  public Span placeOf(Request request, Snapshot snapshot) {
    JsonNode params = request.params();
    Range range =
        Range.parse(params.path(params.has("position") ? "position" : "range")).orElse(null);
    if (range == null) {
      throw new RpcException(
          RpcException.INVALID_PARAMS,
          request.method()
              + " needs a `position` or a `range`, with numbers for `line` and `character`.");
    }
    return range.in(snapshot.text(), remap.editor().encoding());
  }

  private void routeInFile(FanOut fanOut, Request request, Route route, Snapshot snapshot) {
    if (route.target() == RouteTarget.FILE) {
      snapshot.views().forEach(view -> askAll(fanOut, view, null));
      return;
    }
    if (route.target() == RouteTarget.FILE_AS_READY) {
      for (View view : snapshot.views()) {
        children.serving(view).stream()
            .filter(responder -> responder.availability() == Responder.Availability.READY)
            .forEach(responder -> fanOut.ask(responder, view, null));
      }
      return;
    }
    Span place = placeOf(request, snapshot);
    List<View> there = new ArrayList<>();
    for (View view : snapshot.viewsNear(place)) {
      if (FanOut.locate(place, view, Feature.ASSISTANCE).isPresent()) {
        there.add(view);
      }
    }
    if (route.target() == RouteTarget.RANGE) {
      there.forEach(view -> askAll(fanOut, view, place));
    } else {
      there.sort(Comparator.comparingInt(View::depth).reversed());
      there.forEach(
          view ->
              fanOut.unlessSomeoneIsAsked(
                  () ->
                      (request.isInner() ? children.servingInner(view) : children.serving(view))
                          .forEach(responder -> fanOut.ask(responder, view, place))));
    }
  }

  private void askAll(FanOut fanOut, View view, @Nullable Span place) {
    children.serving(view).forEach(responder -> fanOut.ask(responder, view, place));
  }
}
