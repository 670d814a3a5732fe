package org.intarsia.server.core.adapters;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.files.Uris;

/**
 * Keeps an early answer of php-lsp from passing for a clean report. It leaves out unknown names
 * until it has read its project, and syntax errors until it has published on the current text.
 */
final class PhpAdapter implements Adapter {
  // These are by the keys of URIs, and belong to the session's loop.
  private final Map<String, Integer> publishedVersions = new HashMap<>();
  private final Map<String, List<Runnable>> waiting = new HashMap<>();

  @Override
  public Optional<String> readySignal() {
    return Optional.of("$/php-lsp/indexReady");
  }

  @Override
  public boolean needsToPublish() {
    return true;
  }

  @Override
  public boolean diagnoses() {
    return true;
  }

  @Override
  public Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    String key = Uris.key(uri);
    if (child.versionOf(uri).orElse(0) <= publishedVersions.getOrDefault(key, 0)) {
      return Adapter.super.diagnose(child, uri, depth, callback);
    }
    List<Cancellable> calls = new ArrayList<>();
    Runnable ask =
        () -> {
          calls.forEach(Cancellable::cancel);
          calls.add(Adapter.super.diagnose(child, uri, depth, callback));
        };
    List<Runnable> queue = waiting.computeIfAbsent(key, any -> new ArrayList<>());
    queue.add(ask);
    calls.add(() -> queue.remove(ask));
    calls.add(
        child.afterTimeLimit(
            () -> {
              queue.remove(ask);
              callback.accept(
                  Response.failure(
                      RpcException.REQUEST_FAILED,
                      child.id() + " did not parse a document in time."));
            }));
    return () -> calls.forEach(Cancellable::cancel);
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (message.method().equals("textDocument/publishDiagnostics")) {
      String uri = message.params().get("uri").asString();
      int open = child.versionOf(uri).orElse(0);
      if (open == 0) {
        publishedVersions.remove(Uris.key(uri));
      } else if (message.params().get("version").asInt(0) == open) {
        publishedVersions.put(Uris.key(uri), open);
      } else {
        return false;
      }
      List.copyOf(requireNonNullElse(waiting.remove(Uris.key(uri)), List.of()))
          .forEach(Runnable::run);
    }
    return false;
  }
}
