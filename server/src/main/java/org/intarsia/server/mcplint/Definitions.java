package org.intarsia.server.mcplint;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Tokens;

/** The tools, resources and prompts of a JSON value. */
record Definitions(List<Located> tools, List<Located> resources, List<Located> prompts) {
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
  static Located unwrapped(Located root) {
    return root.get("jsonrpc").isPresent() ? root.get("result") : root;
  }

  static Definitions in(Located root) {
    if (Stream.of("tools", "resources", "prompts").anyMatch(root.members()::containsKey)) {
      return new Definitions(
          objects(root.get("tools")), objects(root.get("resources")), objects(root.get("prompts")));
    }
    return new Definitions(root.isObject() ? List.of(root) : objects(root), List.of(), List.of());
  }

  private static List<Located> objects(Located array) {
    return array.items().stream().filter(Located::isObject).toList();
  }

  /**
   * Whether a value that could be any JSON is meant as definitions: a tool has a key that only MCP
   * has, or there are lists by kind that hold nothing foreign.
   */
  static boolean areMeantBy(Located root) {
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

  private static boolean isPlainlyATool(Located tool) {
    return !tool.get("name").string().isEmpty()
        && (tool.get("inputSchema").isObject()
            || tool.get("outputSchema").isObject()
            || ToolRules.hasHints(tool));
  }

  private static boolean fit(List<Located> definitions, String needed, Set<String> allowed) {
    return definitions.stream()
        .allMatch(
            each -> each.get(needed).isPresent() && allowed.containsAll(each.members().keySet()));
  }

  /** Where to say that a definition lacks something. */
  static Span headOf(Located definition) {
    return Stream.of("name", "uri")
        .map(definition::get)
        .filter(Located::isPresent)
        .map(Located::span)
        .findFirst()
        .orElse(new Span(definition.span().start(), definition.span().start() + 1));
  }

  /** An empty description is blamed itself. */
  static Span placeOfDescription(Located owner, Span otherwise) {
    return owner.get("description").isPresent() ? owner.get("description").span() : otherwise;
  }
}
