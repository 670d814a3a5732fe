package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SymbolKind;
import org.intarsia.child.json.Json;

/**
 * Reduces annotated answers to the short forms that scripts match: names for enum numbers, the
 * covered text for a range, lines from one, and one shape where the protocol allows several.
 */
final class Summaries {
  private static final Comparator<JsonNode> SOURCE_ORDER =
      Comparator.<JsonNode, String>comparing(item -> item.path("file").asText())
          .thenComparingInt(item -> item.path("line").asInt())
          .thenComparingInt(item -> item.path("column").asInt())
          .thenComparing(item -> item.path("source").asText())
          .thenComparing(item -> item.path("code").asText());

  private Summaries() {}

  static JsonNode hover(JsonNode hover) {
    return TextNode.valueOf(
        JsonTrees.items(hover.path("contents")).stream()
            .map(part -> plain(part).strip())
            .collect(Collectors.joining("\n\n")));
  }

  private static String plain(JsonNode markup) {
    return markup.path("value").asText(markup.asText(""));
  }

  static JsonNode signature(JsonNode help) {
    JsonNode signature = help.path("signatures").path(help.path("activeSignature").asInt());
    if (signature.isMissingNode()) {
      return NullNode.instance;
    }
    String label = signature.path("label").asText();
    int active = signature.path("activeParameter").asInt(help.path("activeParameter").asInt());
    JsonNode parameter = signature.path("parameters").path(active).path("label");
    int end = Math.min(label.length(), parameter.path(1).asInt());
    String name =
        parameter.isArray()
            ? label.substring(Math.min(end, parameter.path(0).asInt()), end)
            : parameter.asText();
    return Json.object().put("label", label).put("parameter", name);
  }

  static JsonNode locations(JsonNode result) {
    return sorted(result, Summaries::location);
  }

  private static ObjectNode location(JsonNode item) {
    ObjectNode summary = place(item.path(item.has("targetUri") ? "targetSelectionRange" : "range"));
    copy(item, summary, "file");
    return putName(summary, "kind", item, DocumentHighlightKind.values());
  }

  static JsonNode diagnostics(JsonNode list) {
    return sorted(list, Summaries::diagnostic);
  }

  private static ObjectNode diagnostic(JsonNode item) {
    ObjectNode summary = place(item.path("range"));
    putName(summary, "severity", item, DiagnosticSeverity.values());
    copy(item, summary, "source", "code", "message");
    for (JsonNode related : item.path("relatedInformation")) {
      summary
          .withArray("related")
          .add(copy(related, location(related.path("location")), "message"));
    }
    return summary;
  }

  static JsonNode completions(List<JsonNode> items) {
    return Json.array(items.stream().map(Summaries::completion).toList());
  }

  static JsonNode completion(JsonNode item) {
    ObjectNode summary = copy(item, Json.object(), "label", "detail");
    putName(summary, "kind", item, CompletionItemKind.values());
    if (item.hasNonNull("documentation")) {
      summary.put("documentation", plain(item.path("documentation")));
    }
    return summary;
  }

  static JsonNode actions(JsonNode list) {
    return each(list, item -> copy(item, Json.object(), "title", "kind", "disabled"));
  }

  static JsonNode symbols(JsonNode list) {
    return each(list, Summaries::symbol);
  }

  private static ObjectNode symbol(JsonNode item) {
    ObjectNode summary = copy(item, Json.object(), "name");
    putName(summary, "kind", item, SymbolKind.values());
    copy(item.at(item.has("location") ? "/location/range" : "/selectionRange"), summary, "line");
    copy(item, summary, "containerName");
    if (!item.path("children").isEmpty()) {
      summary.set("children", symbols(item.path("children")));
    }
    return summary;
  }

  static JsonNode folds(JsonNode list) {
    return sorted(
        list,
        item -> {
          ObjectNode summary = Json.object().put("line", item.path("startLine").asInt() + 1);
          return copy(item, summary.put("last-line", item.path("endLine").asInt() + 1), "kind");
        });
  }

  static JsonNode messages(JsonNode list) {
    return each(
        list,
        item -> putName(copy(item, Json.object(), "message"), "type", item, MessageType.values()));
  }

  /** The changes of a workspace edit or of a list of text edits. */
  static JsonNode edits(JsonNode edit) {
    ArrayNode changes = Json.array();
    edit.findParents("newText").forEach(changes::add);
    return sorted(
        changes,
        item -> copy(item, place(item.path("range")), "file").set("becomes", item.path("newText")));
  }

  private static ObjectNode place(JsonNode range) {
    return copy(range, Json.object(), "text", "line", "column");
  }

  private static ObjectNode copy(JsonNode from, ObjectNode to, String... keys) {
    Arrays.stream(keys).filter(from::hasNonNull).forEach(key -> to.set(key, from.path(key)));
    return to;
  }

  /** The protocol numbers these kinds from one, in the order in which lsp4j lists them. */
  private static ObjectNode putName(
      ObjectNode summary, String key, JsonNode item, Enum<?>[] names) {
    int number = item.path(key).asInt();
    if (number >= 1 && number <= names.length) {
      summary.put(key, StringUtils.uncapitalize(names[number - 1].name()));
    }
    return summary;
  }

  private static ArrayNode each(JsonNode list, Function<JsonNode, ObjectNode> summary) {
    return Json.array(JsonTrees.items(list).stream().map(summary).toList());
  }

  private static ArrayNode sorted(JsonNode list, Function<JsonNode, ObjectNode> summary) {
    return Json.array(each(list, summary).valueStream().sorted(SOURCE_ORDER).toList());
  }
}
