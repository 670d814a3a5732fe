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
public record Translation(
    Context context,
    String uri,
    @Nullable View document,
    @Nullable Snapshot asked,
    Function<RawJson, String> tickets) {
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

  Translation(Context context) {
    this(context, "", null, null, item -> "");
  }

  /** For the document that a request was about. Its host is read as it was then. */
  public Translation about(View subject) {
    return new Translation(context, subject.uri(), subject, subject.snapshot(), tickets);
  }

  /** Lets the items of an answer be found again. */
  public Translation keeping(String method, RawJson answer) {
    ItemOrigins.Answer kept = new ItemOrigins.Answer(context.from, uri, context.revision, answer);
    return new Translation(
        context, uri, document, asked, context.remap.origins().tickets(method, kept));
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
    return Optional.ofNullable(document);
  }

  public boolean isVirtual() {
    return document != null && !document.isFile();
  }

  public String editorUri() {
    return document == null ? uri : document.host().uri();
  }

  public String ticket(RawJson item) {
    return tickets.apply(item);
  }

  /** Whether the document's host has been edited since the child was asked. */
  public boolean isOutdated() {
    return document != null && document.host().snapshot().revision() > context.revision;
  }

  public Optional<Range> range(Range inChild) {
    PositionEncoding editors = editor().encoding();
    if (document != null && !document.isFile()) {
      Text host = document.snapshot().text();
      return hostSpan(inChild).map(span -> Range.of(span, host, editors));
    }
    PositionEncoding childs = context.encoding;
    if (childs == editors) {
      return Optional.of(inChild);
    }
    Optional<Text> text = document != null ? Optional.of(document.text()) : textOnDisk();
    return Optional.of(
        text.map(known -> Range.of(inChild.in(known, childs), known, editors)).orElse(inChild));
  }

  public Optional<Span> hostSpan(Range inChild) {
    if (document == null) {
      return Optional.empty();
    }
    Span span = inChild.in(document.text(), context.encoding);
    return document.isFile() ? Optional.of(span) : document.document().toHost(span, context.use);
  }

  Optional<Text> textOnDisk() {
    return Uris.path(document == null ? uri : document.uri())
        .flatMap(file -> context.remap.disk().get(new FileText(file)));
  }
}
