package org.intarsia.server.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;

/** One version of a host file, with its regions and documents. Immutable. */
public final class Snapshot {
  private final HostFile host;
  private final long revision;
  private final Text text;
  private final RegionNode root;
  private final History history;
  private final List<View> views;
  private final Map<String, View> byUri = new HashMap<>();

  Snapshot(
      HostFile host,
      long revision,
      Text text,
      RegionNode root,
      History history,
      Map<String, VirtualDocument> documents) {
    this.host = host;
    this.revision = revision;
    this.text = text;
    this.root = root;
    this.history = history;
    List<View> all = new ArrayList<>(documents.size() + 1);
    all.add(new View(this, VirtualDocument.ofFile(root, text), host.uri()));
    documents.forEach((uri, document) -> all.add(new View(this, document, uri)));
    all.forEach(view -> byUri.put(view.uri(), view));
    this.views = Collections.unmodifiableList(all);
  }

  public HostFile host() {
    return host;
  }

  /** When it was made, counted in changes to any file of the session. */
  public long revision() {
    return revision;
  }

  public Text text() {
    return text;
  }

  public RegionNode root() {
    return root;
  }

  /** The file itself, then its virtual documents in source order. */
  public List<View> views() {
    return views;
  }

  public List<View> virtualViews() {
    return views.subList(1, views.size());
  }

  public Optional<View> view(String uri) {
    return Optional.ofNullable(byUri.get(uri));
  }

  /** Where a span of this version is in the latest. */
  public Span follow(Span span) {
    int start = history.follow(span.start());
    return new Span(start, Math.max(start, history.follow(span.end())));
  }

  public HostEdit edit() {
    return new HostEdit(text, root);
  }

  History history() {
    return history;
  }
}
