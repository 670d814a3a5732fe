package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.FramedCode;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.diagnostics.DiagnosticFilter;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.TextEdits;
import org.intarsia.server.files.Range;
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

  private final Request request;
  private final Snapshot snapshot;
  private final VirtualDocument document;
  private final @Nullable Span selection;
  private final Consumer<FormatOutcome> callback;

  /** What the child is shown of a fragment that it would not take as it is. */
  private final @Nullable FramedCode framed;

  private final Text text;
  private Cancellable temporary = Cancellable.NOTHING;

  /** The selection is in the document. With none, all of it is formatted. */
  RegionFormatter(
      FormattingRound.Context context,
      VirtualDocument document,
      @Nullable Span selection,
      Consumer<FormatOutcome> callback) {
    this.request = context.request();
    this.snapshot = context.snapshot();
    this.document = document;
    this.framed =
        ExampleNotes.isExample(document.first())
            ? FramedCode.of(document.language(), document.text().content()).orElse(null)
            : null;
    this.text = framed == null ? document.text() : Text.of(framed.text());
    this.selection = selection;
    this.callback = callback;
  }

  void start(List<Child> candidates) {
    if (candidates.isEmpty() || (framed != null && selection != null)) {
      finish(FormatOutcome.none(document));
      return;
    }
    Child child = candidates.get(0);
    child.whenSettled(
        request,
        () -> {
          boolean whole = selection == null && child.offers(WHOLE, null).isPresent();
          if (whole || child.offers(PART, null).isPresent()) {
            open(child, whole ? WHOLE : PART);
          } else {
            start(candidates.subList(1, candidates.size()));
          }
        });
  }

  /**
   * Asks a project's formatter, which has no document of its own. A file keeps its name, by which
   * the config may know it.
   */
  void startWith(Child child, Function<List<Edit>, FormatOutcome> judge) {
    String uri = document.isFile() ? snapshot.host().uri() : snapshot.host().scratchUri(document);
    openTemporarily(child, uri);
    format(child, uri, selection == null ? WHOLE : PART, judge);
  }

  private void openTemporarily(Child child, String uri) {
    temporary = child.openTemporarily(uri, document.language(), text);
    request.owns(temporary);
  }

  private void open(Child child, Capability how) {
    Function<List<Edit>, FormatOutcome> judge =
        edits ->
            FormatOutcome.guarded(document, edits, child.spec(), "The server `" + child.id() + "`");
    if (document.isFile() && document.text().content().equals(snapshot.text().content())) {
      format(child, snapshot.host().uri(), how, judge);
      return;
    }
    String uri = snapshot.host().scratchUri(document);
    openTemporarily(child, uri);
    DiagnosticFilter filter = new DiagnosticFilter(child.spec().diagnostics());

    if (document.isFile() || !child.canPullDiagnostics(null) || !filter.knowsSyntaxErrors()) {
      format(child, uri, how, judge);
      return;
    }
    // Some formatters do their best on broken code, which makes it worse.
    Consumer<Response> unlessBroken =
        report -> {
          RpcException error = report.error();
          JsonNode items = report.result().get("items").tree();
          if (error != null) {
            finish(FormatOutcome.failed(document, error));
          } else if (items
              .valueStream()
              .anyMatch(each -> filter.isSyntaxError(each, text.content()))) {
            finish(FormatOutcome.broken(document));
          } else {
            format(child, uri, how, judge);
          }
        };
    request.owns(
        child.pullDiagnostics(
            uri,
            Adapter.Depth.SYNTAX,
            report -> request.attempt(() -> unlessBroken.accept(report))));
  }

  private void format(
      Child child, String uri, Capability how, Function<List<Edit>, FormatOutcome> judge) {
    ObjectNode options = Json.object().put("tabSize", 2).put("insertSpaces", true);
    ObjectNode params =
        Json.object("options", Json.merged(options, request.params().path("options")));
    params.putObject("textDocument").put("uri", uri);
    if (how.equals(PART)) {
      Span span = requireNonNullElse(selection, new Span(0, text.length()));
      params.set("range", Range.of(span, text, child.encoding()).json());
    }
    Consumer<Response> take =
        response -> {
          RpcException error = response.error();
          finish(
              error != null
                  ? FormatOutcome.failed(document, error)
                  : judge.apply(
                      unframed(TextEdits.read(response.result().tree(), text, child.encoding()))));
        };
    if (Documents.isVirtual(uri)) {
      // Its text stays as it is, so it can be asked about again.
      request.owns(
          child.requestUntilAnswered(
              how.registration(),
              RawJson.of(params),
              response -> request.attempt(() -> take.accept(response))));
    } else {
      child.requestFor(request, how.registration(), params, take);
    }
  }

  private List<Edit> unframed(List<Edit> edits) {
    return framed == null || edits.isEmpty()
        ? edits
        : framed
            .unframe(Edit.apply(text.content(), Edit.inOrder(edits)))
            .map(code -> MinimalDiff.between(document.text().content(), code))
            .orElse(List.of());
  }

  private void finish(FormatOutcome outcome) {
    temporary.cancel();
    callback.accept(outcome);
  }
}
