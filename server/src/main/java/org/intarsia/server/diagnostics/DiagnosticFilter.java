package org.intarsia.server.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.RegionNode;

/** Applies a server's rules for which diagnostics are shown, and how loudly. */
public final class DiagnosticFilter {
  private static final int ERROR = 1;
  private static final int HINT = 4;

  /** In these, code is an example, and may use what it never declares. */
  private static final Set<String> PROSE = Set.of("markdown", "mdx");

  static final DiagnosticFilter NONE =
      new DiagnosticFilter(ServerEntry.toSpec("", Json.object()).diagnostics());

  private final Predicate<JsonNode> ignored;
  private final Predicate<JsonNode> snippetNoise;
  private final Predicate<JsonNode> exampleHints;
  private final Predicate<JsonNode> syntaxErrors;
  private final ServerSpec.DiagnosticRules rules;

  public DiagnosticFilter(ServerSpec.DiagnosticRules rules) {
    this.rules = rules;
    ignored = matcher(rules.ignored());
    snippetNoise = matcher(rules.snippetNoise());
    exampleHints = matcher(rules.exampleHints());
    syntaxErrors = matcher(rules.syntaxErrors());
  }

  boolean follows(ServerSpec.DiagnosticRules others) {
    return rules.equals(others);
  }

  public boolean knowsSyntaxErrors() {
    return !rules.syntaxErrors().isEmpty();
  }

  public boolean isSyntaxError(JsonNode diagnostic) {
    return diagnostic.path("severity").asInt(ERROR) == ERROR
        && syntaxErrors.test(diagnostic)
        && !snippetNoise.test(diagnostic);
  }

  /** The severity that a diagnostic in a region is shown with, if it is shown. */
  OptionalInt severity(JsonNode diagnostic, RegionNode region) {
    boolean embedded = region.depth() > 0;
    if (ignored.test(diagnostic)
        || (embedded && snippetNoise.test(diagnostic))
        || region.region().ignoredDiagnostics().contains(diagnostic.path("code").asText())) {
      return OptionalInt.empty();
    }
    int severity =
        isExample(region) && exampleHints.test(diagnostic)
            ? HINT
            : diagnostic.path("severity").asInt(ERROR);
    return severity <= rules.minSeverity() ? OptionalInt.of(severity) : OptionalInt.empty();
  }

  private static boolean isExample(RegionNode region) {
    return region.region().isExample()
        || region
            .parent()
            .filter(host -> PROSE.contains(host.region().language()) || isExample(host))
            .isPresent();
  }

  private static Predicate<JsonNode> matcher(List<String> entries) {
    Set<String> codes = new HashSet<>();
    List<Pattern> patterns = new ArrayList<>();
    for (String entry : entries) {
      if (entry.length() > 2 && entry.startsWith("/") && entry.endsWith("/")) {
        patterns.add(Pattern.compile(entry.substring(1, entry.length() - 1)));
      } else {
        codes.add(entry);
      }
    }
    return diagnostic ->
        codes.contains(diagnostic.path("code").asText())
            || patterns.stream()
                .anyMatch(each -> each.matcher(diagnostic.path("message").asText()).find());
  }
}
