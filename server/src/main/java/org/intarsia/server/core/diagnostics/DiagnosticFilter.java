package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.OptionalInt;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;

/** Applies a server's rules for which diagnostics are shown, and how loudly. */
public final class DiagnosticFilter {
  private static final int ERROR = 1;
  static final int HINT = 4;

  private final DiagnosticList ignored;
  private final DiagnosticList snippetNoise;
  private final DiagnosticList exampleHints;
  private final DiagnosticList followOnErrors;
  private final DiagnosticList syntaxErrors;
  private final ServerSpec.DiagnosticRules rules;

  public DiagnosticFilter(ServerSpec.DiagnosticRules rules) {
    this.rules = rules;
    ignored = new DiagnosticList(rules.ignored());
    snippetNoise = new DiagnosticList(rules.snippetNoise());
    exampleHints = new DiagnosticList(rules.exampleHints());
    followOnErrors = new DiagnosticList(rules.followOnErrors());
    syntaxErrors = new DiagnosticList(rules.syntaxErrors());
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
  OptionalInt severity(JsonNode diagnostic, RegionNode region, DiagnosticList.Site site) {
    boolean embedded = region.depth() > 0;
    if (ignored.has(diagnostic, site)
        || (embedded && snippetNoise.has(diagnostic, site))
        || region.region().ignoredDiagnostics().contains(diagnostic.path("code").asText())) {
      return OptionalInt.empty();
    }
    int severity =
        isExample(region) && exampleHints.has(diagnostic, site)
            ? HINT
            : diagnostic.path("severity").asInt(ERROR);
    return severity <= rules.minSeverity() ? OptionalInt.of(severity) : OptionalInt.empty();
  }

  /** Whether a diagnostic, as it is shown, is an error that an earlier one may have caused. */
  boolean mayFollowOn(JsonNode shown, RegionNode region, DiagnosticList.Site site) {
    return shown.path("severity").asInt() == ERROR
        && isExample(region)
        && followOnErrors.has(shown, site);
  }

  boolean showsHints() {
    return rules.minSeverity() >= HINT;
  }

  private static boolean isExample(RegionNode region) {
    return region.region().isExample()
        || region.isInside(
            outer ->
                outer.isExample()
                    || Languages.profile(outer.language()).has(Profile.Trait.SHOWS_EXAMPLES));
  }
}
