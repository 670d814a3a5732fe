package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.language.Languages;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Has a child's parser read some texts. Without an adapter's help, each is opened as a document for
 * a moment.
 */
final class ChildParser {
  private static final int MOST_TRIES = 20;

  private static final Duration POLL = Duration.ofMillis(50);

  private record Key(Child child, String uri) {}

  private final Loop loop;
  private final Function<Responder, DiagnosticFilter> filters;
  private final Map<Key, Consumer<JsonNode>> awaitedPushes = new HashMap<>();

  /** The texts that are to take turns in one document of a child. The first is in it. */
  private final Map<Child, Deque<Runnable>> turns = new HashMap<>();

  ChildParser(Loop loop, Function<Responder, DiagnosticFilter> filters) {
    this.loop = loop;
    this.filters = filters;
  }

  /**
   * Gives the offset of the first syntax error of each text. The list is empty if the child did not
   * say.
   */
  void parse(Child child, View like, List<String> texts, Consumer<List<OptionalInt>> callback) {
    ObjectNode arguments =
        Json.object()
            .put("name", "a." + Languages.builtIn().get(like.language()).extensions().get(0));
    texts.forEach(arguments.putArray("texts")::add);
    child
        .adapter()
        .inspect(
            child,
            "parse",
            arguments,
            response -> {
              if (response.result().isArray()) {
                callback.accept(
                    response.result().elements().stream()
                        .map(
                            each ->
                                each.isAbsent()
                                    ? OptionalInt.empty()
                                    : OptionalInt.of(each.asInt(0)))
                        .toList());
              } else {
                parseAsDocuments(child, like, texts, callback);
              }
            });
  }

  /** Whether a push is about one of these documents, and so about none of the session's. */
  boolean takes(Child child, JsonNode params) {
    Consumer<JsonNode> waiting =
        awaitedPushes.remove(new Key(child, Uris.key(params.path("uri").asText())));
    if (waiting != null) {
      waiting.accept(params.path("diagnostics"));
    }
    return waiting != null;
  }

  private void parseAsDocuments(
      Child child, View like, List<String> texts, Consumer<List<OptionalInt>> callback) {
    DiagnosticFilter filter = filters.apply(child);
    Map<Integer, JsonNode> reports = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      int index = i;
      diagnose(
          child,
          like,
          Text.of(texts.get(i)),
          report -> {
            reports.put(index, report);
            if (reports.size() == texts.size()) {
              callback.accept(
                  !reports.values().stream().allMatch(JsonNode::isArray)
                      ? List.of()
                      : IntStream.range(0, texts.size())
                          .mapToObj(
                              each ->
                                  firstError(
                                      reports.getOrDefault(each, report),
                                      Text.of(texts.get(each)),
                                      filter,
                                      child))
                          .toList());
            }
          });
    }
  }

  private void diagnose(Child child, View like, Text text, Consumer<JsonNode> callback) {
    if (child.adapter().makesShadow()) {
      diagnoseInTurn(child, like, text, callback);
      return;
    }
    String uri = like.host().scratchUri(like.document());
    Cancellable open = child.openTemporarily(uri, like.language(), text);
    Consumer<JsonNode> end =
        report -> {
          open.cancel();
          callback.accept(report);
        };
    awaitedPushes.put(new Key(child, Uris.key(uri)), end);
    await(child, uri, System.nanoTime() + child.spec().requestTimeout().toNanos());
  }

  /**
   * Each new file makes the server of a shadow project load that again, so one document serves for
   * all texts. It is left empty, or a rename would find names in it.
   */
  private void diagnoseInTurn(Child child, View like, Text text, Consumer<JsonNode> callback) {
    String uri = Documents.spareLike(like.uri());
    Deque<Runnable> queue = turns.computeIfAbsent(child, any -> new ArrayDeque<>());
    queue.add(
        () -> {
          child.keepOpen(uri, like.language(), text);
          child.pullDiagnostics(
              uri,
              Adapter.Depth.SYNTAX,
              response -> {
                queue.remove();
                if (queue.isEmpty()) {
                  turns.remove(child);
                  child.keepOpen(uri, like.language(), Text.of(""));
                } else {
                  loop.after(Duration.ZERO, queue.element());
                }
                callback.accept(response.result().get("items").tree());
              });
        });
    if (queue.size() == 1) {
      queue.element().run();
    }
  }

  /** A server that has just started may yet register to be pulled, and then pushes nothing. */
  private void await(Child child, String uri, long deadline) {
    Key key = new Key(child, Uris.key(uri));
    boolean isOver = child.versionOf(uri).isEmpty() || System.nanoTime() - deadline > 0;
    if (isOver || child.canPullDiagnostics(null)) {
      Optional.ofNullable(awaitedPushes.remove(key))
          .ifPresent(
              end -> {
                if (isOver) {
                  end.accept(Json.object());
                } else {
                  pull(child, uri, MOST_TRIES, end);
                }
              });
    } else {
      loop.after(POLL, () -> await(child, uri, deadline));
    }
  }

  /** A server may drop a request when another document changes. */
  private static void pull(Child child, String uri, int tries, Consumer<JsonNode> callback) {
    child.pullDiagnostics(
        uri,
        Adapter.Depth.EXAMPLE,
        response -> {
          RpcException error = response.error();
          if (error != null && error.asksToTryAgain() && tries > 0) {
            pull(child, uri, tries - 1, callback);
          } else {
            callback.accept(response.result().get("items").tree());
          }
        });
  }

  private static OptionalInt firstError(
      JsonNode report, Text text, DiagnosticFilter filter, Child child) {
    int[] errors =
        report
            .valueStream()
            .filter(each -> filter.isFromParser(each, new DiagnosticList.Site(text.content(), 0)))
            .flatMap(each -> Range.parse(each.path("range")).stream())
            .mapToInt(range -> range.in(text, child.encoding()).start())
            .sorted()
            .toArray();
    // A parser that stumbles inside brackets also says that they were not closed.
    return IntStream.concat(
            IntStream.of(errors)
                .filter(
                    at ->
                        !StringUtils.equalsAny(
                            StringUtils.mid(text.content(), at, 1), "(", "[", "{")),
            IntStream.of(errors))
        .findFirst();
  }
}
