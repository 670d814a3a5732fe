package org.intarsia.server.features;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.server.children.Adapter;
import org.intarsia.server.children.Capability;
import org.intarsia.server.children.Child;
import org.intarsia.server.diagnostics.DiagnosticFilter;
import org.intarsia.server.documents.Range;
import org.intarsia.server.documents.Snapshot;
import org.intarsia.server.editor.Request;
import org.intarsia.server.remap.TextEdits;
import org.jspecify.annotations.Nullable;

/**
 * Formats one region with the first child that can. The child is shown the region alone, so no code
 * can move between blocks.
 */
final class RegionFormatter {
  static final Capability WHOLE =
      Capability.of("documentFormattingProvider", "textDocument/formatting", "formatting");
  static final Capability PART =
      Capability.of(
          "documentRangeFormattingProvider", "textDocument/rangeFormatting", "formatting");

  /** Edits of a document, or the reason why there are none. */
  record Outcome(VirtualDocument document, List<Edit> edits, @Nullable RpcException error) {}

  private final Request request;
  private final Snapshot snapshot;
  private final VirtualDocument document;
  private final @Nullable Span selection;
  private final Consumer<Outcome> callback;
  private Cancellable loan = Cancellable.NOTHING;

  /** The selection is in the document. With none, all of it is formatted. */
  RegionFormatter(
      Request request,
      Snapshot snapshot,
      VirtualDocument document,
      @Nullable Span selection,
      Consumer<Outcome> callback) {
    this.request = request;
    this.snapshot = snapshot;
    this.document = document;
    this.selection = selection;
    this.callback = callback;
  }

  void start(List<Child> candidates) {
    if (candidates.isEmpty()) {
      finish(List.of(), null);
      return;
    }
    Child child = candidates.get(0);
    child.whenSettled(
        () ->
            request.attempt(
                () -> {
                  boolean whole = selection == null && child.offers(WHOLE, null).isPresent();
                  if (whole || child.offers(PART, null).isPresent()) {
                    open(child, whole ? WHOLE : PART);
                  } else {
                    start(candidates.subList(1, candidates.size()));
                  }
                }));
  }

  private void open(Child child, Capability how) {
    if (document.isFile() && document.text().content().equals(snapshot.text().content())) {
      format(child, snapshot.host().uri(), how);
      return;
    }
    String uri = snapshot.host().scratchUri(document);
    loan = child.lend(uri, document);
    request.owns(loan);
    DiagnosticFilter filter = new DiagnosticFilter(child.spec().diagnostics());
    boolean canPull =
        child.adapter().diagnoses() || child.offers(Capability.DIAGNOSTICS, null).isPresent();
    if (document.isFile() || !canPull || !filter.knowsSyntaxErrors()) {
      format(child, uri, how);
      return;
    }
    // Some formatters do their best on broken code, which makes it worse.
    Consumer<Response> unlessBroken =
        report -> {
          if (report.error() != null
              || report
                  .result()
                  .get("items")
                  .tree()
                  .valueStream()
                  .anyMatch(each -> filter.isSyntaxError(each, document.text().content()))) {
            finish(List.of(), report.error());
          } else {
            format(child, uri, how);
          }
        };
    request.owns(
        child
            .adapter()
            .diagnose(
                child,
                uri,
                Adapter.Depth.SYNTAX,
                report -> request.attempt(() -> unlessBroken.accept(report))));
  }

  private void format(Child child, String uri, Capability how) {
    ObjectNode options = Json.object().put("tabSize", 2).put("insertSpaces", true);
    ObjectNode params =
        Json.object("options", Json.merged(options, request.params().path("options")));
    params.putObject("textDocument").put("uri", uri);
    Text text = document.text();
    if (how.equals(PART)) {
      params.set(
          "range",
          Range.of(
                  requireNonNullElse(selection, new Span(0, text.length())), text, child.encoding())
              .json());
    }
    request.owns(
        child.request(
            how.registration(),
            RawJson.of(params),
            response ->
                request.attempt(
                    () ->
                        finish(
                            TextEdits.read(response.result().tree(), text, child.encoding()),
                            response.error()))));
  }

  private void finish(List<Edit> edits, @Nullable RpcException error) {
    loan.cancel();
    callback.accept(new Outcome(document, edits, error));
  }
}
