package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.server.config.MessageFilter;

/** A list of diagnostics in the config, whose entries match by code or by {@link MessageFilter}. */
final class DiagnosticList {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\w$]*+");

  /** The text of a document, and where in it a diagnostic starts. */
  record Site(String code, int offset) {
    static final Site NONE = new Site("", 0);

    private List<String> namesOnLine() {
      int at = Math.min(offset, code.length());
      return NAME.matcher(code)
          .region(Lines.start(code, at), Lines.end(code, at))
          .results()
          .map(MatchResult::group)
          .distinct()
          .toList();
    }
  }

  private final Set<String> codes = new HashSet<>();
  private final List<MessageFilter> filters = new ArrayList<>();

  DiagnosticList(List<String> entries) {
    for (String entry : entries) {
      MessageFilter.of(entry).ifPresentOrElse(filters::add, () -> codes.add(entry));
    }
  }

  boolean has(JsonNode diagnostic, Site site) {
    String message = diagnostic.path("message").asText();
    // A linter may go by the name of a rule or by its code, and the address of the rule's docs has
    // the name.
    String rule =
        StringUtils.substringAfterLast(
            StringUtils.removeEnd(diagnostic.path("codeDescription").path("href").asText(), "/"),
            '/');
    return codes.contains(diagnostic.path("code").asText())
        || (!rule.isEmpty() && codes.contains(rule))
        || filters.stream().anyMatch(each -> each.matches(message, site.code, site::namesOnLine));
  }
}
