package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.evidence.Weight;

/** Applies a server's rules for which diagnostics are shown, and how loudly. */
public final class DiagnosticFilter {
  private static final int ERROR = 1;
  static final int HINT = 4;

  private final DiagnosticList ignored;
  private final DiagnosticList snippetNoise;
  private final DiagnosticList exampleHints;
  private final DiagnosticList followOnErrors;
  private final DiagnosticList syntaxErrors;
  private final DiagnosticList kept;
  private final Map<String, DiagnosticList> kinds = new TreeMap<>();
  private final ServerSpec.DiagnosticRules rules;

  public DiagnosticFilter(ServerSpec.DiagnosticRules rules) {
    this.rules = rules;
    ignored = new DiagnosticList(rules.ignored());
    snippetNoise = new DiagnosticList(rules.snippetNoise());
    exampleHints = new DiagnosticList(rules.exampleHints());
    followOnErrors = new DiagnosticList(rules.followOnErrors());
    syntaxErrors = new DiagnosticList(rules.syntaxErrors());
    ServerSpec.Evidence evidence = rules.evidence();
    kept = new DiagnosticList(evidence == null ? List.of() : evidence.kept());
    if (evidence != null) {
      evidence.kinds().forEach((kind, list) -> kinds.put(kind, new DiagnosticList(list)));
    }
  }

  boolean follows(ServerSpec.DiagnosticRules others) {
    return rules.equals(others);
  }

  public boolean knowsSyntaxErrors() {
    return !rules.syntaxErrors().isEmpty();
  }

  public boolean isSyntaxError(JsonNode diagnostic, String code) {
    DiagnosticList.Site site = new DiagnosticList.Site(code, 0);
    return diagnostic.path("severity").asInt(ERROR) == ERROR
        && syntaxErrors.has(diagnostic, site)
        && !snippetNoise.has(diagnostic, site);
  }

  /** The severity that a diagnostic in a region is shown with, if it is shown. */
  OptionalInt severity(
      JsonNode diagnostic, OptionalInt reviewed, RegionNode region, DiagnosticList.Site site) {
    if (isDropped(diagnostic, region, site)) {
      return OptionalInt.empty();
    }
    int severity =
        ExampleNotes.isExample(region) && exampleHints.has(diagnostic, site)
            ? HINT
            : reviewed.orElse(diagnostic.path("severity").asInt(ERROR));
    return severity <= rules.minSeverity() ? OptionalInt.of(severity) : OptionalInt.empty();
  }

  private boolean isDropped(JsonNode diagnostic, RegionNode region, DiagnosticList.Site site) {
    return ignored.has(diagnostic, site)
        || (region.depth() > 0 && snippetNoise.has(diagnostic, site))
        || region.region().ignoredDiagnostics().contains(diagnostic.path("code").asText());
  }

  /** Whether no list has already decided about a finding in an example. */
  boolean isOpenToReview(JsonNode diagnostic, RegionNode region, DiagnosticList.Site site) {
    return !isDropped(diagnostic, region, site) && !exampleHints.has(diagnostic, site);
  }

  boolean asksForEvidence() {
    return rules.evidence() != null;
  }

  boolean knowsItsParser() {
    return !rules.followOnErrors().isEmpty();
  }

  /** Whether it is an error of the server's parser that an example can be faulted for. */
  boolean isFromParser(JsonNode diagnostic, DiagnosticList.Site site) {
    return diagnostic.path("severity").asInt(ERROR) == ERROR
        && knowsItsParser()
        && (followOnErrors.has(diagnostic, site)
            || diagnostic.path("data").asText().equals(Adapter.FROM_PARSER))
        && !exampleHints.has(diagnostic, site)
        && !snippetNoise.has(diagnostic, site)
        && !ignored.has(diagnostic, site);
  }

  /** The kind of evidence that it can be, or nothing. */
  String kindOf(JsonNode diagnostic, DiagnosticList.Site site) {
    return kinds.entrySet().stream()
        .filter(each -> each.getValue().has(diagnostic, site))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** Its severity in an example if it is no evidence, unless the server is held to none. */
  OptionalInt withoutEvidence(JsonNode diagnostic, DiagnosticList.Site site) {
    ServerSpec.Evidence evidence = rules.evidence();
    if (evidence == null
        || !(evidence.sources().isEmpty()
            || evidence.sources().contains(diagnostic.path("source").asText()))) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        Math.max(
            diagnostic.path("severity").asInt(ERROR),
            kept.has(diagnostic, site) ? Weight.WARNING.severity() : evidence.otherwise()));
  }

  /** Whether a diagnostic, as it is shown, is an error that an earlier one may have caused. */
  boolean mayFollowOn(
      JsonNode shown, JsonNode original, RegionNode region, DiagnosticList.Site site) {
    return shown.path("severity").asInt() < HINT
        && ExampleNotes.isExample(region)
        && isFromParser(original, site);
  }

  boolean showsHints() {
    return rules.minSeverity() >= HINT;
  }
}
