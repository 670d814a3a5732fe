package org.intarsia.server.core.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  private final EditHistory history;
  private final List<View> views;
  private final VirtualNames.Names names;

  Snapshot(
      HostFile host,
      long revision,
      Text text,
      RegionNode root,
      EditHistory history,
      List<VirtualDocument> documents,
      VirtualNames.Names names) {
    this.names = names;
    this.host = host;
    this.revision = revision;
    this.text = text;
    this.root = root;
    this.history = history;
    List<View> all = new ArrayList<>(documents.size() + 1);
    all.add(new View(this, VirtualDocument.ofFile(root, text), host.uri()));
    for (int i = 0; i < documents.size(); i++) {
      all.add(new View(this, documents.get(i), names.uris().get(i)));
    }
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
    Integer index = names.indexes().get(uri);
    return index != null
        ? Optional.of(views.get(index + 1))
        : Optional.of(views.get(0)).filter(file -> file.uri().equals(uri));
  }

  /** The file itself, and the documents that may have a region of their own at a place in it. */
  public List<View> viewsNear(Span place) {
    List<View> near = new ArrayList<>(List.of(views.get(0)));
    List<RegionNode> nodes = root.descendantsAt(place);
    if (!nodes.isEmpty()) {
      RegionNode from = nodes.get(0);
      RegionNode through = nodes.get(nodes.size() - 1);
      for (View view : views) {
        if (view.document().mayOwnAnyOf(from, through)) {
          near.add(view);
        }
      }
    }
    return near;
  }

  /** Whether the two have the same documents under the same names, whatever their texts. */
  @SuppressWarnings("ReferenceEquality") // Names that stay are handed on as they are.
  public boolean hasDocumentsOf(Snapshot other) {
    return names == other.names;
  }

  /** Where a span of this version is in the latest. */
  public Span follow(Span span) {
    int start = history.follow(span.start());
    return new Span(start, Math.max(start, history.follow(span.end())));
  }

  public HostEdit edit() {
    return new HostEdit(text, root);
  }

  VirtualNames.Names names() {
    return names;
  }

  EditHistory history() {
    return history;
  }
}
