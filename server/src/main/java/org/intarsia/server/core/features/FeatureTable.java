package org.intarsia.server.core.features;

import static org.intarsia.server.core.features.MergeRules.first;
import static org.intarsia.server.core.features.MergeRules.joined;
import static org.intarsia.server.core.features.MergeRules.onePerRange;
import static org.intarsia.server.core.features.MergeRules.resolved;
import static org.intarsia.server.core.remap.Shapes.AS_IS;
import static org.intarsia.server.core.remap.Shapes.CODE_LENS;
import static org.intarsia.server.core.remap.Shapes.COLOR_PRESENTATION;
import static org.intarsia.server.core.remap.Shapes.HIERARCHY_ITEM;
import static org.intarsia.server.core.remap.Shapes.INCOMING_CALL;
import static org.intarsia.server.core.remap.Shapes.INLAY_HINT;
import static org.intarsia.server.core.remap.Shapes.LINK;
import static org.intarsia.server.core.remap.Shapes.LINKED_RANGES;
import static org.intarsia.server.core.remap.Shapes.OUTGOING_CALL;
import static org.intarsia.server.core.remap.Shapes.UNKNOWN;
import static org.intarsia.server.core.remap.Shapes.WORKSPACE_SYMBOL;
import static org.intarsia.server.core.remap.Shapes.ranged;
import static org.intarsia.server.core.routing.RouteTarget.CURSOR;
import static org.intarsia.server.core.routing.RouteTarget.CURSOR_AND_USES;
import static org.intarsia.server.core.routing.RouteTarget.FILE;
import static org.intarsia.server.core.routing.RouteTarget.ITEM;
import static org.intarsia.server.core.routing.RouteTarget.RANGE;
import static org.intarsia.server.core.routing.RouteTarget.WORKSPACE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.RegionReport;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.DiskReads;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.remap.UntypedMapping;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Route;
import org.intarsia.server.core.routing.RouteTarget;
import org.intarsia.server.core.routing.RoutedRequest;
import org.intarsia.server.core.routing.Router;
import org.intarsia.server.files.Range;

/**
 * The table of all requests that Intarsia answers. A row says who is asked and how answers are
 * merged.
 */
public final class FeatureTable {
  private static final Duration COMPLETION_GRACE = Duration.ofMillis(500);
  private static final String DOCUMENT = "textDocument/";

  private final Map<String, Consumer<Request>> rows = new LinkedHashMap<>();
  private final Router router;
  private final RemapContext remap;

  public FeatureTable(
      Router router,
      RemapContext remap,
      Editor editor,
      Children children,
      Diagnostics diagnostics,
      TokenLegend legend) {
    this.router = router;
    this.remap = remap;
    assistance(new CodeActions(diagnostics));
    navigation();
    structure(new SemanticTokens(legend, remap.documents()));
    edits(children, editor);
    rows.put("workspace/executeCommand", new Commands(editor, children, remap)::execute);
    for (String method : Diagnostics.METHODS) {
      rows.put(
          method,
          request -> diagnostics.answer(request, router.snapshotOf(request).map(Snapshot::host)));
    }
    rows.put("workspace/diagnostic", diagnostics::answerForWorkspace);
    rows.put("intarsia/status", request -> request.succeed(status(children)));
    addForFile(ServedRegion.METHOD, new ServedRegion(router, children, remap.editor())::answer);
    addForFile("intarsia/regions", this::regions);
  }

  public Set<String> methods() {
    return Collections.unmodifiableSet(rows.keySet());
  }

  public void answer(Request request) {
    rows.getOrDefault(request.method(), this::passThrough).accept(request);
  }

  private void assistance(CodeActions actions) {
    add(row("hover", "hover", CURSOR, Hovers::stack));
    add(
        row("signatureHelp", "signature-help", CURSOR, first(AS_IS))
            .adapted(TriggerCharacters::fitting));
    Route completion =
        add(
            row("completion", "completion", CURSOR, Completions::join)
                .adapted(TriggerCharacters::fitting)
                .within(COMPLETION_GRACE));
    add(
        resolve("completionItem", completion, Completions::resolved)
            .adapted(Completions::withDefaults));
    Route action =
        add(
            row("codeAction", "code-actions", RANGE, joined(CodeActions.ACTION))
                .adapted(actions::withOwnDiagnostics));
    add(resolve("codeAction", action, resolved(Shapes.CODE_ACTION)).editing());
  }

  private void navigation() {
    add(row("declaration", "declaration", CURSOR, Locations::join));
    add(row("definition", "definition", CURSOR, Locations::join));
    add(row("typeDefinition", "type-definition", CURSOR, Locations::join));
    add(row("implementation", "implementation", CURSOR, Locations::join));
    add(row("references", "references", CURSOR_AND_USES, Locations::join));
    add(row("documentHighlight", "highlight", CURSOR_AND_USES, onePerRange(ranged())));
    add(row("moniker", "monikers", CURSOR, joined(AS_IS)));
    add(row("linkedEditingRange", "linked-editing", CURSOR, first(LINKED_RANGES)));

    Capability calls =
        Capability.of("callHierarchyProvider", DOCUMENT + "prepareCallHierarchy", "call-hierarchy");
    add(Route.of(calls.registration(), calls, CURSOR, first(HIERARCHY_ITEM.list())));
    add(Route.of("callHierarchy/incomingCalls", calls, ITEM, joined(INCOMING_CALL)));
    add(Route.of("callHierarchy/outgoingCalls", calls, ITEM, joined(OUTGOING_CALL)));
    Capability types =
        Capability.of("typeHierarchyProvider", DOCUMENT + "prepareTypeHierarchy", "type-hierarchy");
    add(Route.of(types.registration(), types, CURSOR, first(HIERARCHY_ITEM.list())));
    add(Route.of("typeHierarchy/supertypes", types, ITEM, joined(HIERARCHY_ITEM)));
    add(Route.of("typeHierarchy/subtypes", types, ITEM, joined(HIERARCHY_ITEM)));
  }

  private void structure(SemanticTokens tokens) {
    add(row("documentSymbol", "symbols", FILE, Symbols::nest));
    add(row("foldingRange", "folding", FILE, Folds::join));
    rows.put(
        DOCUMENT + "selectionRange",
        new SelectionRanges(router, capability("selectionRange", "selection-ranges"))::answer);
    addResolvable(row("codeLens", "code-lens", FILE, joined(CODE_LENS)), "codeLens", CODE_LENS);
    addResolvable(row("documentLink", "links", FILE, onePerRange(LINK)), "documentLink", LINK);
    addResolvable(
        row("inlayHint", "inlay-hints", RANGE, joined(INLAY_HINT)), "inlayHint", INLAY_HINT);
    add(
        row("inlineValue", "inline-values", RANGE, joined(ranged()))
            .adapted(this::withStoppedLocation));

    Capability symbols = Capability.of("workspaceSymbolProvider", "workspace/symbol", "symbols");
    Route search = Route.of("workspace/symbol", symbols, WORKSPACE, joined(WORKSPACE_SYMBOL));
    addResolvable(search, "workspaceSymbol", WORKSPACE_SYMBOL);

    Capability colors = Capability.of("colorProvider", DOCUMENT + "documentColor", "colors");
    // The protocol allows these two no answer but a list.
    addAsIs(Route.of(colors.registration(), colors, FILE, onePerRange(ranged())));
    addAsIs(Route.of(DOCUMENT + "colorPresentation", colors, CURSOR, joined(COLOR_PRESENTATION)));

    Capability colored = capability("semanticTokens", "semantic-tokens");
    for (String kind : List.of("/full", "/full/delta", "/range")) {
      RouteTarget target = kind.equals("/range") ? RANGE : FILE;
      add(
          Route.of(colored.registration() + kind, colored, target, tokens::merge)
              .adapted(SemanticTokens::asOffered));
    }
  }

  private void edits(Children children, Editor editor) {
    Route rename =
        add(
            row(
                    "rename",
                    "rename",
                    CURSOR_AND_USES,
                    all -> MergeRules.workspaceEdit(all.ofFirstResponder(), all.editor()))
                .editing());
    add(
        Route.of(DOCUMENT + "prepareRename", rename.capability(), CURSOR, PrepareRename::merge)
            .adapted(PrepareRename::asOffered)
            .editing());

    FormattingWhileTyping whileTyping = new FormattingWhileTyping(children, remap.disk());
    Capability onType =
        Capability.of(
            "documentOnTypeFormattingProvider", DOCUMENT + "onTypeFormatting", "formatting");
    add(
        Route.of(onType.registration(), onType, CURSOR, whileTyping::onKey)
            .adapted(TriggerCharacters::formatting)
            .editing());
    Capability onSave =
        Capability.of(
            "textDocumentSync/willSaveWaitUntil", DOCUMENT + "willSaveWaitUntil", "formatting");
    add(
        Route.of(onSave.registration(), onSave, RouteTarget.FILE_AS_READY, whileTyping::beforeSave)
            .editing());
    for (String method :
        List.of(DOCUMENT + "formatting", DOCUMENT + "rangeFormatting", Formatting.WITH_FAILURES)) {
      addForFile(method, (request, snapshot) -> format(request, snapshot, children, editor));
    }
    for (String operation : List.of("Create", "Rename", "Delete")) {
      String method = "workspace/will" + operation + "Files";
      add(
          Route.of(
                  method,
                  FileOperations.capabilityOf(method),
                  WORKSPACE,
                  all -> MergeRules.workspaceEdit(all.all(), all.editor()))
              .adapted(FileOperations::adapt)
              .editing());
    }
  }

  private Route add(Route route) {
    // An item that no one can resolve goes back as it came.
    return addAsIs(
        route.target() == ITEM ? route : route.merged(MergeRules.ifAnyoneWasAsked(route.merge())));
  }

  /** A request about a file that is neither open nor on disk is answered with null. */
  private void addForFile(String method, BiConsumer<Request, Snapshot> answer) {
    rows.put(
        method,
        request ->
            router
                .snapshotOf(request)
                .ifPresentOrElse(
                    file -> answer.accept(request, file), () -> request.succeed(RawJson.NULL)));
  }

  private void addResolvable(Route list, String item, Shape shape) {
    add(resolve(item, add(list), resolved(shape)));
  }

  private Route addAsIs(Route route) {
    rows.put(route.method(), request -> router.route(request, route));
    return route;
  }

  private static Route row(
      String name, String feature, RouteTarget target, Function<Replies, RawJson> merge) {
    return Route.of(DOCUMENT + name, capability(name, feature), target, merge);
  }

  private static Capability capability(String name, String feature) {
    return Capability.of(name + "Provider", DOCUMENT + name, feature);
  }

  private static Route resolve(String item, Route list, Function<Replies, RawJson> merge) {
    return Route.of(item + "/resolve", list.capability().with("resolveProvider"), ITEM, merge);
  }

  private void format(Request request, Snapshot snapshot, Children children, Editor editor) {
    boolean isWhole = !request.method().equals(DOCUMENT + "rangeFormatting");
    Span selection =
        isWhole ? new Span(0, snapshot.text().length()) : router.placeOf(request, snapshot);
    // An editor that takes the first answer must come to the file's own server.
    if (!isWhole
        && snapshot.root().descendantsAt(selection).isEmpty()
        && children.childrenOf(snapshot.views().get(0)).isEmpty()) {
      request.succeed(RawJson.NULL);
      return;
    }
    DiskReads disk = remap.disk();
    disk.map(
        request,
        () -> new FormatterChoice(snapshot.host(), children, disk),
        choice ->
            new Formatting(
                    new FormattingRound.Context(request, snapshot, children, editor, choice),
                    selection)
                .start());
  }

  private Optional<RoutedRequest> withStoppedLocation(RoutedRequest routed) {
    return inChildsTerms(routed, routed.params().path("context"))
        .map(context -> routed.with(Json.object("context", context)));
  }

  /**
   * A method that the protocol does not have goes to whoever serves the place that it names, or
   * else to the child whose id it starts with.
   */
  private void passThrough(Request request) {
    JsonNode params = request.params();
    RpcException unknown =
        new RpcException(
            RpcException.METHOD_NOT_FOUND,
            "No server here knows the method " + request.method() + ".");
    RouteTarget target =
        !params.at("/textDocument/uri").isTextual()
            ? WORKSPACE
            : params.has("position") || params.has("range") ? CURSOR : FILE;
    Function<Replies, RawJson> merge =
        replies -> {
          if (replies.asked() == 0) {
            throw unknown;
          }
          return first(UNKNOWN).apply(replies);
        };
    if (request.method().startsWith("$/")) {
      throw unknown;
    }
    router.route(
        request,
        Route.of(request.method(), Capability.ANY, target, merge)
            .adapted(this::withAllPlacesMapped));
  }

  private Optional<RoutedRequest> withAllPlacesMapped(RoutedRequest routed) {
    if (routed.view() == null && !routed.method().startsWith(routed.to().id() + "/")) {
      return Optional.empty();
    }
    JsonNode rest =
        Json.copyOf(routed.params()).without(List.of("textDocument", "position", "range"));
    return Optional.of(inChildsTerms(routed, rest).map(routed::with).orElse(routed));
  }

  private Optional<JsonNode> inChildsTerms(RoutedRequest routed, JsonNode value) {
    View view = routed.view();
    return view == null
        ? Optional.of(value)
        : UntypedMapping.toChild(value, view, remap.editor().encoding(), routed.to().encoding());
  }

  private static RawJson status(Children children) {
    List<ObjectNode> all = children.all().stream().map(Child::status).toList();
    return RawJson.of(Json.object("children", Json.array(all)));
  }

  /** With a position, the documents are those that serve it, the innermost first. */
  private void regions(Request request, Snapshot snapshot) {
    List<VirtualDocument> documents = snapshot.virtualViews().stream().map(View::document).toList();
    Optional<Range> position = Range.parse(request.params().path("position"));
    if (position.isPresent()) {
      Span cursor = position.get().in(snapshot.text(), remap.editor().encoding());
      documents =
          documents.stream()
              .filter(
                  each ->
                      each.parts().stream()
                          .anyMatch(part -> part.own() && part.node().hostSpan().contains(cursor)))
              .sorted(Comparator.comparingInt(each -> -each.first().depth()))
              .toList();
    }
    request.succeed(
        RawJson.of(
            RegionReport.json(
                snapshot.text(),
                snapshot.root(),
                documents,
                snapshot.host().notes()::reasonToSkip,
                PositionEncoding.UTF_16)));
  }
}
