package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;

/** Treats a completion list as an editor does: fills in its defaults and inserts an item. */
final class CompletionList {
  private static final int SNIPPET = 2;
  private static final int ADJUST_INDENTATION = 2;
  private static final Pattern SNIPPET_TOKEN =
      Pattern.compile(
          "\\\\(?<escaped>[$}\\\\])|\\$\\{\\d+\\|(?<choice>[^,|]*)[^|]*\\|}|(?<open>\\$\\{\\w+:?)|\\$\\w+|}");

  private CompletionList() {}

  static List<JsonNode> items(JsonNode result) {
    if (!result.isObject()) {
      return JsonTrees.items(result);
    }
    return JsonTrees.items(result.path("items")).stream()
        .map(item -> withDefaults(item, result.path("itemDefaults")))
        .toList();
  }

  private static JsonNode withDefaults(JsonNode given, JsonNode defaults) {
    ObjectNode item = given.deepCopy();
    defaults.forEachEntry(
        (key, value) -> {
          if (!key.equals("editRange")) {
            item.putIfAbsent(key, value);
          } else if (!item.has("textEdit")) {
            ObjectNode edit =
                value.has("insert") ? value.deepCopy() : Json.object().set("range", value);
            edit.put("newText", item.path("textEditText").asText(item.path("label").asText()));
            item.set("textEdit", edit);
          }
        });
    return item;
  }

  /** The text edits that accepting an item at the cursor makes. */
  static ArrayNode edits(JsonNode item, ScriptedEditor editor, Buffer document, int cursor) {
    JsonNode edit = item.path("textEdit");
    JsonNode range = edit.path(edit.has("replace") ? "replace" : "range");
    if (range.isMissingNode()) {
      range = document.range(wordBefore(document.content(), cursor), editor.encoding());
    }
    String text =
        edit.path("newText").asText(item.path("insertText").asText(item.path("label").asText()));
    JsonNode declared = editor.client().capabilities().at("/textDocument/completion");
    if (item.path("insertTextFormat").asInt() == SNIPPET) {
      if (!declared.at("/completionItem/snippetSupport").asBoolean()) {
        throw new StepFailure("an item is a snippet, which the client did not declare: " + text);
      }
      text = expanded(text);
    }
    if (item.path("insertTextMode").asInt(declared.path("insertTextMode").asInt())
        == ADJUST_INDENTATION) {
      String line = document.lineBefore(cursor);
      String indentation = line.substring(0, line.length() - line.stripLeading().length());
      text = text.replaceAll("\r\n|\r|\n", document.lineEnding() + indentation);
    }
    ArrayNode edits = Json.array(JsonTrees.items(item.path("additionalTextEdits")));
    edits.addObject().put("newText", text).set("range", range);
    return edits;
  }

  private static Span wordBefore(String text, int cursor) {
    int start = cursor;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return new Span(start, cursor);
  }

  /** A snippet as it stands when every placeholder keeps its default. */
  static String expanded(String snippet) {
    StringBuilder text = new StringBuilder();
    Matcher token = SNIPPET_TOKEN.matcher(snippet);
    int depth = 0;
    while (token.find()) {
      token.appendReplacement(text, "");
      if (token.group("open") != null) {
        depth++;
      } else if (token.group().equals("}") && depth > 0) {
        depth--;
      } else if (token.group().equals("}")) {
        text.append('}');
      } else {
        Stream.of("escaped", "choice")
            .map(token::group)
            .filter(Objects::nonNull)
            .forEach(text::append);
      }
    }
    return token.appendTail(text).toString();
  }
}
