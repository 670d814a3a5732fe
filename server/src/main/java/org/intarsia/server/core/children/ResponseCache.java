package org.intarsia.server.core.children;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.server.core.documents.Documents;
import org.jspecify.annotations.Nullable;

/**
 * Caches one run's recent answers about whole virtual documents. After each keystroke an editor
 * asks again for the outline, folds and colours of the file, though most blocks have not changed.
 */
final class ResponseCache {
  private static final Set<String> METHODS =
      Set.of(
          "textDocument/codeLens",
          "textDocument/documentColor",
          "textDocument/documentLink",
          "textDocument/documentSymbol",
          "textDocument/foldingRange",
          "textDocument/semanticTokens/full");

  /** A child may see files change without a word, so nothing is kept for more than twice this. */
  private static final long LIFE = Duration.ofSeconds(15).toNanos();

  private static final class Answer {
    private final RawJson params;
    private @Nullable Response response;
    private long staleAt;

    Answer(RawJson params) {
      this.params = params;
    }
  }

  private final Map<String, Map<String, Answer>> byUri = new HashMap<>();
  private final LongSupplier nanoTime;
  private final long startedAt;

  ResponseCache(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.startedAt = nanoTime.getAsLong();
  }

  static boolean covers(String method, RawJson params) {
    return METHODS.contains(method) && Documents.isVirtual(uriOf(params));
  }

  private static String uriOf(RawJson params) {
    return params.get("textDocument").get("uri").asString();
  }

  /** Answers at once if it can, and else through {@code child}. */
  Cancellable request(
      String method,
      RawJson params,
      Consumer<Response> callback,
      Function<Consumer<Response>, Cancellable> child) {
    String uri = uriOf(params);
    Map<String, Answer> byMethod = byUri.computeIfAbsent(uri, any -> new HashMap<>());
    Answer known = byMethod.get(method);
    long now = nanoTime.getAsLong();
    if (known != null
        && known.response != null
        && known.params.equals(params)
        && now - known.staleAt < 0) {
      callback.accept(known.response);
      return Cancellable.NOTHING;
    }
    // It takes its place now, so that a change before the response drops it too.
    Answer coming = new Answer(params);
    coming.staleAt = now + lifeOf(uri, now);
    byMethod.put(method, coming);
    return child.apply(
        response -> {
          coming.response = response.error() == null ? response : null;
          callback.accept(response);
        });
  }

  /** A young child may still be loading. Lives differ, so that not all end at one keystroke. */
  private long lifeOf(String uri, long now) {
    return Math.min(now - startedAt, LIFE + LIFE / 16 * Math.floorMod(uri.hashCode(), 16));
  }

  boolean isEmpty() {
    return byUri.isEmpty();
  }

  void forget(String uri) {
    byUri.remove(uri);
  }

  void forgetAll() {
    byUri.clear();
  }
}
