package org.intarsia.server.core.remap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/** Maps places in one document of one child to the editor's terms, for one message. */
public final class Translation {
  /** What stays the same for all documents of the message. */
  record Context(
      RemapContext remap, Responder from, PositionEncoding encoding, Feature use, long revision) {}

  private record FileText(Path file) implements DiskReads.Read<Text> {
    @Override
    public Optional<Text> perform() {
      try {
        return Files.isRegularFile(file)
            ? Optional.of(Text.of(TextFile.read(file).text()))
            : Optional.empty();
      } catch (IOException e) {
        return Optional.empty();
      }
    }
  }

  private final Context context;
  private final String uri;
  private final @Nullable View view;
  private final @Nullable Snapshot asked;
  private final Function<RawJson, String> tickets;

  Translation(Context context) {
    this(context, "", null, null, item -> "");
  }

  private Translation(
      Context context,
      String uri,
      @Nullable View view,
      @Nullable Snapshot asked,
      Function<RawJson, String> tickets) {
    this.context = context;
    this.uri = uri;
    this.view = view;
    this.asked = asked;
    this.tickets = tickets;
  }

  /** For the document that a request was about. Its host is read as it was then. */
  public Translation about(View subject) {
    return new Translation(context, subject.uri(), subject, subject.snapshot(), tickets);
  }

  /** Lets the items of an answer be found again. */
  public Translation keeping(String method, RawJson answer) {
    ItemOrigins.Answer kept = new ItemOrigins.Answer(context.from, uri, context.revision, answer);
    return new Translation(
        context, uri, view, asked, context.remap.origins().tickets(method, kept));
  }

  /** For another document that the child names. There is none if it was virtual and is gone. */
  public Optional<Translation> in(String childUri) {
    if (childUri.equals(uri)) {
      return Optional.of(this);
    }
    View found = asked == null ? null : asked.view(childUri).orElse(null);
    if (found == null) {
      found = context.remap.documents().view(childUri).orElse(null);
      if (found != null && asked != null && found.host().equals(asked.host())) {
        found = asked.view(found.uri()).orElse(found);
      }
    }
    return found == null && Documents.isVirtual(childUri)
        ? Optional.empty()
        : Optional.of(new Translation(context, childUri, found, asked, tickets));
  }

  public Responder from() {
    return context.from;
  }

  /** The child's when it was asked. It may have crashed since. */
  public PositionEncoding encoding() {
    return context.encoding;
  }

  public EditorCapabilities editor() {
    return context.remap.editor();
  }

  /** There is none for a file that the session does not have. */
  public Optional<View> view() {
    return Optional.ofNullable(view);
  }

  public boolean isVirtual() {
    return view != null && !view.isFile();
  }

  public String editorUri() {
    return view == null ? uri : view.host().uri();
  }

  public String ticket(RawJson item) {
    return tickets.apply(item);
  }

  /** Whether the document's host has been edited since the child was asked. */
  public boolean isOutdated() {
    return view != null && view.host().snapshot().revision() > context.revision;
  }

  public Optional<Range> range(Range inChild) {
    PositionEncoding editors = editor().encoding();
    if (view != null && !view.isFile()) {
      Text host = view.snapshot().text();
      return hostSpan(inChild).map(span -> Range.of(span, host, editors));
    }
    PositionEncoding childs = context.encoding;
    if (childs == editors) {
      return Optional.of(inChild);
    }
    Optional<Text> text = view != null ? Optional.of(view.text()) : textOnDisk();
    return Optional.of(
        text.map(known -> Range.of(inChild.in(known, childs), known, editors)).orElse(inChild));
  }

  public Optional<Span> hostSpan(Range inChild) {
    if (view == null) {
      return Optional.empty();
    }
    Span span = inChild.in(view.text(), context.encoding);
    return view.isFile() ? Optional.of(span) : view.document().toHost(span, context.use);
  }

  Optional<Text> textOnDisk() {
    return Uris.path(view == null ? uri : view.uri())
        .flatMap(file -> context.remap.disk().get(new FileText(file)));
  }
}
