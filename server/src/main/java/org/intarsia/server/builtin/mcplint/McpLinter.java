package org.intarsia.server.builtin.mcplint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.files.LocatedJson;
import org.intarsia.server.handlers.Finding;

/**
 * Lints MCP definitions: one tool, an array of tools, or an object with {@code tools}, {@code
 * resources} or {@code prompts}.
 *
 * @param settings a table with {@code preset} and {@code rules}, or {@link Settings#NONE}
 */
record McpLinter(Settings settings) {
  /** A single lower-case word matches none of these, and so fits any. */
  private static final Map<String, Pattern> STYLES =
      Map.of(
          "camelCase", Pattern.compile("[a-z][a-z0-9]*+[A-Z][A-Za-z0-9]*+"),
          "snake_case", Pattern.compile("[a-z][a-z0-9]*+_[a-z0-9_]++"),
          "kebab-case", Pattern.compile("[a-z][a-z0-9]*+-[a-z0-9-]++"),
          "PascalCase", Pattern.compile("[A-Z][A-Za-z0-9]*+"));

  /** What does not look like definitions, or is not JSON, has no findings. */
  List<Finding> lintIfDefinitions(String json) {
    return LocatedJson.parse(json)
        .map(Definitions::unwrapped)
        .filter(Definitions::looksLikeDefinitions)
        .map(this::check)
        .orElse(List.of());
  }

  private List<Finding> check(LocatedJson root) {
    Definitions definitions = Definitions.in(root);
    RuleFindings findings = new RuleFindings(settings);
    for (LocatedJson tool : definitions.tools()) {
      DescriptionRules.check(tool, findings);
      ToolRules.check(tool, findings);
    }
    for (LocatedJson resource : definitions.resources()) {
      requireDescription(resource, "resource", Rule.RESOURCE_DESCRIPTION_MISSING, findings);
      if (resource.get("mimeType").string().isEmpty()) {
        findings.add(
            Definitions.headOf(resource),
            "The resource has no `mimeType`.",
            Rule.RESOURCE_MIME_TYPE_MISSING);
      }
    }
    for (LocatedJson prompt : definitions.prompts()) {
      requireDescription(prompt, "prompt", Rule.PROMPT_DESCRIPTION_MISSING, findings);
    }
    requireOneStyle(definitions.tools(), findings);
    requireUnique(definitions.tools(), "tool", "name", findings);
    requireUnique(definitions.resources(), "resource", "name", findings);
    requireUnique(definitions.resources(), "resource", "uri", findings);
    requireUnique(definitions.prompts(), "prompt", "name", findings);
    return findings.inSourceOrder();
  }

  private static void requireDescription(
      LocatedJson definition, String kind, Rule rule, RuleFindings findings) {
    if (definition.get("description").string().isEmpty()) {
      findings.add(
          Definitions.placeOfDescription(definition, Definitions.headOf(definition)),
          "The " + kind + " has no description.",
          rule);
    }
  }

  private static void requireUnique(
      List<LocatedJson> definitions, String kind, String key, RuleFindings findings) {
    Set<String> seen = new HashSet<>();
    for (LocatedJson definition : definitions) {
      LocatedJson value = definition.get(key);
      if (!value.string().isEmpty() && !seen.add(value.string())) {
        findings.add(
            value.span(),
            "Another " + kind + " has this " + key + ".",
            Rule.DUPLICATE_NAMES,
            Rule.NO_DUPLICATE_NAMES);
      }
    }
  }

  /** Of styles that are equally common, the first to appear is the rule. */
  private static void requireOneStyle(List<LocatedJson> tools, RuleFindings findings) {
    Map<String, List<LocatedJson>> byStyle = new LinkedHashMap<>();
    for (LocatedJson tool : tools) {
      STYLES.forEach(
          (style, form) -> {
            if (form.matcher(tool.get("name").string()).matches()) {
              byStyle.computeIfAbsent(style, any -> new ArrayList<>()).add(tool.get("name"));
            }
          });
    }
    String usual =
        byStyle.entrySet().stream()
            .max(Comparator.comparingInt(each -> each.getValue().size()))
            .map(Map.Entry::getKey)
            .orElse("");
    byStyle.remove(usual);
    byStyle.forEach(
        (style, names) -> {
          String message = "This name is in " + style + ", and others are in " + usual + ".";
          names.forEach(name -> findings.add(name.span(), message, Rule.NAMING_CONVENTION));
        });
  }
}
