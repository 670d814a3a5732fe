package org.intarsia.server.core.children;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.rpc.Peer;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Keeps one run of a child up to date with its documents. It remembers what it has sent, and sends
 * only what differs.
 */
final class ChildDocuments {
  private record Sent(int version, Text text) {}

  private final Peer peer;
  private final ResponseCache cache;
  private final ChildCapabilities capabilities;
  private final Child child;
  private final Adapter adapter;

  /** The open virtual documents, if the child has a shadow project. */
  private final Set<String> shadowed = new LinkedHashSet<>();

  private final Map<String, Sent> byUri = new HashMap<>();
  private final Map<HostFile, List<String>> byHost = new HashMap<>();
  private final boolean clearsOnClose;
  private final List<String> toBeCleared = new ArrayList<>();

  /** Above that of every closed document, so that a late report on one is known for old. */
  private int firstVersion = 1;

  ChildDocuments(Child child, Peer peer, ResponseCache cache, ChildCapabilities capabilities) {
    this.child = child;
    this.adapter = child.adapter();
    this.clearsOnClose = child.spec().habits().clearsOnClose();
    this.peer = peer;
    this.cache = cache;
    this.capabilities = capabilities;
  }

  /** Makes these the child's documents of a host. */
  void sync(HostFile host, List<View> views) {
    forgetAnswersOutside(host);
    List<String> uris = views.stream().map(View::uri).toList();
    List<String> before = uris.isEmpty() ? byHost.remove(host) : byHost.put(host, uris);
    if (before != null && !before.equals(uris)) {
      Set<String> staying = new HashSet<>(uris);
      before.stream().filter(uri -> !staying.contains(uri)).forEach(this::close);
    }
    views.forEach(view -> put(view.uri(), view.language(), view.text()));
  }

  void edited(View view) {
    forgetAnswersOutside(view.host());
    put(view.uri(), view.language(), view.text());
  }

  /** The documents of one host stand apart from each other, but those of others may import it. */
  private void forgetAnswersOutside(HostFile changed) {
    if (cache.isEmpty()) {
      return;
    }
    byHost.forEach(
        (host, uris) -> {
          if (!host.equals(changed)) {
            uris.forEach(cache::forget);
          }
        });
  }

  void put(String uri, String language, Text text) {
    Sent sent = byUri.get(uri);
    if (sent != null && sent.text.content().equals(text.content())) {
      return;
    }
    cache.forget(uri);
    int version = sent == null ? firstVersion : sent.version + 1;
    byUri.put(uri, new Sent(version, text));
    JsonOut out = new JsonOut().open('{').key("textDocument").open('{');
    out.key("uri").value(placeOf(uri)).key("version").value(version);
    if (sent == null) {
      out.key("languageId").value(child.languageId(language)).key("text").value(text.content());
      peer.send("textDocument/didOpen", out.close('}').close('}').done());
      opened(uri);
      return;
    }
    out.close('}').key("contentChanges").open('[').open('{');
    if (capabilities.takesRanges()) {
      Edit change = text.since(sent.text);
      Range.of(change.span(), sent.text, capabilities.encoding()).write(out.key("range"));
      out.key("text").value(change.text());
    } else {
      out.key("text").value(text.content());
    }
    peer.send("textDocument/didChange", out.close('}').close(']').close('}').done());
  }

  void close(String uri) {
    cache.forget(uri);
    Sent sent = byUri.remove(uri);
    if (sent != null) {
      firstVersion = Math.max(firstVersion, sent.version + 1);
      if (clearsOnClose) {
        toBeCleared.add(uri);
      }
      peer.send("textDocument/didClose", Uris.documentParams(placeOf(uri)));
      if (shadowed.remove(uri)) {
        list();
      }
    }
  }

  private String placeOf(String uri) {
    return adapter.makesShadow() && Documents.isVirtual(uri) ? adapter.place(uri) : uri;
  }

  private void opened(String uri) {
    if (!adapter.makesShadow()) {
      return;
    }
    if (Documents.isVirtual(uri)) {
      shadowed.add(uri);
      list();
    } else {
      Uris.path(uri).ifPresent(file -> adapter.opened(child, file));
    }
  }

  private void list() {
    adapter
        .listing(shadowed)
        .ifPresent(each -> put(each.uri(), each.language(), Text.of(each.text())));
  }

  boolean takeClearing(String uri) {
    return toBeCleared.remove(uri);
  }

  Optional<Text> text(String uri) {
    return Optional.ofNullable(byUri.get(uri)).map(Sent::text);
  }

  OptionalInt version(String uri) {
    Sent sent = byUri.get(uri);
    return sent == null ? OptionalInt.empty() : OptionalInt.of(sent.version);
  }
}
