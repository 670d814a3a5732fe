package org.intarsia.server.core.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.editor.EditorCapabilities;

/**
 * The one legend that the editor is given. It is fixed before any child starts, so it has the
 * standard names, those that common servers add, and all that the editor says it knows.
 */
public final class TokenLegend {
  private static final String TYPES =
      "namespace type class enum interface struct typeParameter parameter variable property"
          + " enumMember event function method macro keyword modifier comment string number regexp"
          + " operator decorator label concept builtinType typeAlias lifetime selfKeyword"
          + " selfParameter clsParameter attribute boolean";
  private static final String MODIFIERS =
      "declaration definition readonly static deprecated abstract async modification documentation"
          + " defaultLibrary local mutable unsafe virtual builtin";
  private static final Map<String, String> OTHER_NAMES = Map.of("member", "method");

  private final List<String> types;
  private final List<String> modifiers;

  public TokenLegend(EditorCapabilities editor) {
    types = union(TYPES, editor.at("/textDocument/semanticTokens/tokenTypes"), Short.MAX_VALUE);
    modifiers =
        union(
            MODIFIERS, editor.at("/textDocument/semanticTokens/tokenModifiers"), Integer.SIZE - 1);
  }

  private static List<String> union(String ours, JsonNode editors, int limit) {
    Set<String> all = new LinkedHashSet<>(Arrays.asList(ours.split(" ", -1)));
    all.addAll(Json.strings(editors));
    return List.copyOf(all).subList(0, Math.min(limit, all.size()));
  }

  public ObjectNode json() {
    ObjectNode legend = Json.object();
    types.forEach(legend.putArray("tokenTypes")::add);
    modifiers.forEach(legend.putArray("tokenModifiers")::add);
    return legend;
  }

  /** What children are told that their client can do. */
  public ObjectNode clientCapability() {
    ObjectNode capability = json();
    capability.putObject("requests").put("range", true).put("full", true);
    capability.putArray("formats").add("relative");
    return capability;
  }

  /** For each type of a child's legend its number here, or -1. */
  int[] typesOf(JsonNode childLegend) {
    return Json.strings(childLegend.path("tokenTypes")).stream()
        .mapToInt(name -> types.indexOf(OTHER_NAMES.getOrDefault(name, name)))
        .toArray();
  }

  /** For each modifier of a child's legend its bit here, or zero. */
  int[] modifiersOf(JsonNode childLegend) {
    return Json.strings(childLegend.path("tokenModifiers")).stream()
        .mapToInt(name -> modifiers.contains(name) ? 1 << modifiers.indexOf(name) : 0)
        .toArray();
  }
}
