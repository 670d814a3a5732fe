package org.intarsia.server.builtin.mcplint;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.files.LocatedJson;

/** The MCP tools, resources and prompts that a JSON value defines. */
record Definitions(
    List<LocatedJson> tools, List<LocatedJson> resources, List<LocatedJson> prompts) {
  private static final Set<String> TOOL_KEYS =
      Tokens.setOf(
          "name title description inputSchema outputSchema annotations execution icons _meta");
  private static final Set<String> RESOURCE_KEYS =
      Tokens.setOf("uri name title description mimeType size annotations icons _meta");
  private static final Set<String> PROMPT_KEYS =
      Tokens.setOf("name title description arguments icons _meta");
  private static final Set<String> LIST_KEYS =
      Tokens.setOf(
          "tools resources resourceTemplates prompts nextCursor name version description $schema"
              + " _meta");

  /** An answer of a server is read without its envelope. */
  static LocatedJson unwrapped(LocatedJson root) {
    return root.get("jsonrpc").isPresent() ? root.get("result") : root;
  }

  static Definitions in(LocatedJson root) {
    if (Stream.of("tools", "resources", "prompts").anyMatch(root.members()::containsKey)) {
      return new Definitions(
          objects(root.get("tools")), objects(root.get("resources")), objects(root.get("prompts")));
    }
    return new Definitions(root.isObject() ? List.of(root) : objects(root), List.of(), List.of());
  }

  private static List<LocatedJson> objects(LocatedJson array) {
    return array.items().stream().filter(LocatedJson::isObject).toList();
  }

  /**
   * Whether a value that could be any JSON is meant as definitions: a tool has a key that only MCP
   * has, or there are lists by kind that hold nothing foreign.
   */
  static boolean looksLikeDefinitions(LocatedJson root) {
    Definitions found = in(root);
    if (found.tools.stream().anyMatch(Definitions::isPlainlyATool)) {
      return true;
    }
    return root.isObject()
        && !found.tools.contains(root)
        && LIST_KEYS.containsAll(root.members().keySet())
        && fit(found.tools, "name", TOOL_KEYS)
        && fit(found.resources, "uri", RESOURCE_KEYS)
        && fit(found.prompts, "name", PROMPT_KEYS);
  }

  private static boolean isPlainlyATool(LocatedJson tool) {
    return !tool.get("name").string().isEmpty()
        && (tool.get("inputSchema").isObject()
            || tool.get("outputSchema").isObject()
            || ToolRules.hasHints(tool));
  }

  private static boolean fit(List<LocatedJson> definitions, String needed, Set<String> allowed) {
    return definitions.stream()
        .allMatch(
            each -> each.get(needed).isPresent() && allowed.containsAll(each.members().keySet()));
  }

  /** Where to say that a definition lacks something. */
  static Span headOf(LocatedJson definition) {
    return Stream.of("name", "uri")
        .map(definition::get)
        .filter(LocatedJson::isPresent)
        .map(LocatedJson::span)
        .findFirst()
        .orElse(new Span(definition.span().start(), definition.span().start() + 1));
  }

  /** The span of a description that is present but empty, or else the given span. */
  static Span placeOfDescription(LocatedJson owner, Span otherwise) {
    return owner.get("description").isPresent() ? owner.get("description").span() : otherwise;
  }
}
