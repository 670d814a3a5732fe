package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.files.Range;

/** Turns reports into the diagnostics that the editor shows. */
final class DiagnosticMapper {
  private record Shown(ObjectNode diagnostic, Report report, Report.Finding finding) {}

  private static final Comparator<Shown> SOURCE_ORDER =
      Comparator.comparingInt((Shown each) -> each.diagnostic.at("/range/start/line").asInt())
          .thenComparingInt(each -> each.diagnostic.at("/range/start/character").asInt());

  private final RemapContext remap;
  private final Map<Responder, DiagnosticFilter> filters = new WeakHashMap<>();

  DiagnosticMapper(RemapContext remap) {
    this.remap = remap;
  }

  /**
   * In source order. What two servers both say is shown once. A parser that has lost its way faults
   * all that follows, so an example has one syntax error at most.
   */
  ArrayNode present(Collection<Report> reports, Function<Report, List<Report.Finding>> findings) {
    Map<List<JsonNode>, Shown> distinct = new LinkedHashMap<>();
    for (Report report : reports) {
      for (Report.Finding finding : findings.apply(report)) {
        present(report, finding)
            .map(each -> withRelated(each, report))
            .ifPresent(
                each ->
                    distinct.putIfAbsent(
                        List.of(each.path("range"), each.path("message")),
                        new Shown(each, report, finding)));
      }
    }
    ArrayNode list = Json.array();
    Set<Integer> brokenRegions = new HashSet<>();
    for (Shown each : distinct.values().stream().sorted(SOURCE_ORDER).toList()) {
      DiagnosticFilter filter = filterOf(each.report.from());
      RegionNode region = regionOf(each.report, each.finding);
      if (!filter.mayFollowOn(
              each.diagnostic, each.finding.original(), region, siteOf(each.report, each.finding))
          || brokenRegions.add(region.index())) {
        list.add(each.diagnostic);
      } else if (filter.showsHints()) {
        list.add(each.diagnostic.put("severity", DiagnosticFilter.HINT));
      }
    }
    return list;
  }

  /** A finding as it is shown, but with its related information still in the terms of the child. */
  Optional<ObjectNode> present(Report report, Report.Finding finding) {
    View view = report.view();
    OptionalInt severity =
        filterOf(report.from())
            .severity(
                finding.original(),
                finding.reviewed(),
                regionOf(report, finding),
                siteOf(report, finding));
    // A bracket left open is reported where the document ends, which may be in generated text.
    Optional<Span> inHost =
        view.isFile()
            ? Optional.of(finding.span())
            : view.document().toHostOrRegionEnd(finding.span(), Feature.DIAGNOSTICS);
    if (severity.isEmpty() || inHost.isEmpty()) {
      return Optional.empty();
    }
    ObjectNode diagnostic = Json.copyOf(finding.original()).put("severity", severity.getAsInt());
    diagnostic.set(
        "range", Range.of(inHost.get(), view.snapshot().text(), remap.editor().encoding()).json());
    if (!view.isFile()) {
      diagnostic.remove("data");
    }
    return Optional.of(diagnostic);
  }

  private ObjectNode withRelated(ObjectNode diagnostic, Report report) {
    Translation translation = remap.now(report.from(), Feature.NAVIGATION).about(report.view());
    Shapes.RELATED_INFORMATION
        .map(RawJson.of(diagnostic.path("relatedInformation")), translation)
        .ifPresent(related -> diagnostic.set("relatedInformation", related.tree()));
    return diagnostic;
  }

  /** A hint on the first line of each block that is skipped, which says why. */
  List<ObjectNode> presentSkipped(HostFile host) {
    Text text = host.snapshot().text();
    return host.snapshot().root().descendants().stream()
        .flatMap(
            node ->
                host.notes().reasonToSkip(node).stream()
                    .map(
                        reason -> {
                          int start = node.hostSpan().start();
                          Range line =
                              Range.of(
                                  new Span(
                                      start, Math.max(start, text.lineEnd(text.lineAt(start)))),
                                  text,
                                  remap.editor().encoding());
                          return Json.object("range", line.json())
                              .put("severity", DiagnosticFilter.HINT)
                              .put("source", "intarsia")
                              .put("code", "skipped")
                              .put("message", "This block is not checked. " + reason);
                        }))
        .toList();
  }

  static JsonNode present(ConfigProblem problem) {
    int line = Math.max(0, problem.line() - 1);
    Range wholeLine = new Range(new Position(line, 0), new Position(line + 1, 0));
    return Json.object("range", wholeLine.json())
        .put("severity", 1)
        .put("source", "intarsia")
        .put("message", problem.detail());
  }

  /** For a file that the session does not have. */
  List<JsonNode> presentElsewhere(Child from, Translation file, JsonNode diagnostics) {
    RegionNode wholeFile = RegionNode.grow("", "", any -> List.of());
    return diagnostics
        .valueStream()
        .filter(
            each ->
                filterOf(from)
                    .severity(each, OptionalInt.empty(), wholeFile, DiagnosticList.Site.NONE)
                    .isPresent())
        .flatMap(each -> Shapes.DIAGNOSTIC.map(RawJson.of(each), file).stream())
        .map(RawJson::tree)
        .toList();
  }

  private static RegionNode regionOf(Report report, Report.Finding finding) {
    return report.view().document().partAt(finding.span()).node();
  }

  private static DiagnosticList.Site siteOf(Report report, Report.Finding finding) {
    return new DiagnosticList.Site(report.view().text().content(), finding.span().start());
  }

  DiagnosticFilter filterOf(Responder responder) {

    ServerSpec.DiagnosticRules rules = responder.spec().diagnostics();
    return filters.compute(
        responder,
        (same, known) ->
            known != null && known.follows(rules) ? known : new DiagnosticFilter(rules));
  }
}
