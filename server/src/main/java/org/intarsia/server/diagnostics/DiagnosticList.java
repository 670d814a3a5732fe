package org.intarsia.server.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.intarsia.parsers.lexing.Lines;

/**
 * The diagnostics that a list of the config names. An entry is a code, {@code /MESSAGE/}, or {@code
 * /MESSAGE/ in /CODE/}, where {@code $1} stands for the first group of the message and {@code $0}
 * for any name on the diagnostic's line.
 */
final class DiagnosticList {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$[01]");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\w$]*+");

  /** The text of a document, and where in it a diagnostic starts. */
  record Site(String code, int offset) {
    static final Site NONE = new Site("", 0);

    private String anyNameOnLine() {
      int at = Math.min(offset, code.length());
      return NAME.matcher(code)
          .region(Lines.start(code, at), Lines.end(code, at))
          .results()
          .map(name -> "|" + Pattern.quote(name.group()))
          .collect(Collectors.joining("", "(?:(?!)", ")"));
    }
  }

  /** {@code inCode} is empty for a rule that holds in any code. */
  private record Rule(Pattern message, String inCode) {
    boolean matches(String text, Site site) {
      Matcher found = message.matcher(text);
      if (!found.find()) {
        return false;
      }
      if (inCode.isEmpty()) {
        return true;
      }
      String name = found.groupCount() == 0 || found.group(1) == null ? "" : found.group(1);
      String filled =
          PLACEHOLDER
              .matcher(inCode)
              .replaceAll(
                  each ->
                      Matcher.quoteReplacement(
                          each.group().equals("$0")
                              ? site.anyNameOnLine()
                              : "(?:" + Pattern.quote(name) + ")"));
      return Pattern.compile(filled).matcher(site.code).find();
    }
  }

  private final Set<String> codes = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();

  DiagnosticList(List<String> entries) {
    for (String entry : entries) {
      if (entry.length() > 2 && entry.startsWith("/") && entry.endsWith("/")) {
        rules.add(ruleOf(entry.substring(1, entry.length() - 1)));
      } else {
        codes.add(entry);
      }
    }
  }

  private static Rule ruleOf(String entry) {
    String[] parts = entry.split("/ in /", 2);
    try {
      return new Rule(
          Pattern.compile(parts[0]), parts.length == 1 ? "" : Pattern.compile(parts[1]).pattern());
    } catch (PatternSyntaxException e) {
      // The config has checked the whole, so the separator is a part of one expression.
      return new Rule(Pattern.compile(entry), "");
    }
  }

  boolean has(JsonNode diagnostic, Site site) {
    return codes.contains(diagnostic.path("code").asText())
        || rules.stream().anyMatch(rule -> rule.matches(diagnostic.path("message").asText(), site));
  }
}
