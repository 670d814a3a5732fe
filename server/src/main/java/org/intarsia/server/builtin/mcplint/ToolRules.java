package org.intarsia.server.builtin.mcplint;

import static com.fasterxml.jackson.core.JsonToken.VALUE_FALSE;
import static com.fasterxml.jackson.core.JsonToken.VALUE_TRUE;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.server.files.LocatedJson;

/** The rules for a tool's schemas and annotations. */
final class ToolRules {
  private static final List<String> ALTERNATIVES = List.of("oneOf", "anyOf", "allOf");

  private ToolRules() {}

  static boolean hasHints(LocatedJson tool) {
    return Stream.of("readOnlyHint", "destructiveHint", "idempotentHint", "openWorldHint")
        .anyMatch(hint -> tool.get("annotations").get(hint).isPresent());
  }

  static void check(LocatedJson tool, RuleFindings findings) {
    Span head = Definitions.headOf(tool);
    LocatedJson input = tool.get("inputSchema");
    if (!input.isObject()) {
      findings.add(head, "The tool has no `inputSchema`.", Rule.TOOL_INPUT_SCHEMA_MISSING);
    } else if (input.get("properties").members().isEmpty()) {
      if (!isComposed(input)) {
        findings.add(
            input.key(), "The input schema has no properties.", Rule.TOOL_INPUT_SCHEMA_EMPTY);
      }
    } else if (input.get("required").kind() != JsonToken.START_ARRAY) {
      findings.add(
          input.key(),
          "The input schema has no `required` list. An empty one says that all is optional.",
          Rule.TOOL_INPUT_SCHEMA_NO_REQUIRED,
          Rule.REQUIRE_REQUIRED_ARRAY);
    }
    checkParameters(input, findings);
    checkAnnotations(tool, findings);
    if (!tool.get("outputSchema").isPresent()) {
      findings.add(head, "The tool has no `outputSchema`.", Rule.TOOL_OUTPUT_SCHEMA_MISSING);
    }
  }

  private static boolean isComposed(LocatedJson schema) {
    return schema.get("$ref").isPresent()
        || ALTERNATIVES.stream().anyMatch(key -> schema.get(key).isPresent());
  }

  private static void checkParameters(LocatedJson schema, RuleFindings findings) {
    schema
        .get("properties")
        .members()
        .forEach((name, each) -> checkParameter(name, each, findings));
    if (schema.get("items").isObject()) {
      checkParameters(schema.get("items"), findings);
    }
    ALTERNATIVES.forEach(
        key -> schema.get(key).items().forEach(each -> checkParameters(each, findings)));
  }

  private static void checkParameter(String name, LocatedJson parameter, RuleFindings findings) {
    String lacks = "The parameter `" + name + "` has no ";
    if (parameter.get("description").string().isEmpty()) {
      findings.add(
          Definitions.placeOfDescription(parameter, parameter.key()),
          lacks + "description.",
          Rule.PARAMETER_DESCRIPTION_MISSING,
          Rule.REQUIRE_PARAM_DESCRIPTIONS);
    }
    if (!parameter.get("type").isPresent() && !isComposed(parameter)) {
      findings.add(parameter.key(), lacks + "type.", Rule.PARAMETER_TYPE_MISSING);
    }
    checkParameters(parameter, findings);
  }

  private static void checkAnnotations(LocatedJson tool, RuleFindings findings) {
    LocatedJson hints = tool.get("annotations");
    if (!hasHints(tool)) {
      findings.add(
          hints.isPresent() ? hints.key() : Definitions.headOf(tool),
          "The tool has no behaviour hints, such as `readOnlyHint`, in `annotations`.",
          Rule.TOOL_ANNOTATIONS_MISSING);
    } else if (hints.get("readOnlyHint").kind() == VALUE_TRUE) {
      contradiction(hints.get("destructiveHint"), VALUE_TRUE, "cannot be destructive", findings);
      contradiction(hints.get("idempotentHint"), VALUE_FALSE, "is always idempotent", findings);
    }
  }

  private static void contradiction(
      LocatedJson hint, JsonToken wrong, String rule, RuleFindings findings) {
    if (hint.kind() == wrong) {
      Span member = new Span(hint.key().start(), hint.span().end());
      findings.add(member, "A read-only tool " + rule + ".", Rule.TOOL_ANNOTATIONS_INCONSISTENT);
    }
  }
}
