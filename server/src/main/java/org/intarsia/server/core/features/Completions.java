package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.Keys;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.core.routing.RoutedRequest;

/** Joins completion lists, and resolves an item with the child that offered it. */
final class Completions {
  private static final Keys LIST_MEMBERS = Keys.of("items", "itemDefaults", "isIncomplete");

  /** The editor has these already, in its own terms, and a resolve may not change them. */
  private static final List<String> SETTLED =
      List.of(
          "textEdit", "insertText", "textEditText", "insertTextFormat", "insertTextMode", "data");

  private static final Shape RESOLVED =
      Shapes.object()
          .needs("additionalTextEdits", Shapes.TEXT_EDITS)
          .may("command", Shapes.COMMAND);

  private record ItemList(Reply reply, RawJson items, RawJson defaults, boolean incomplete) {}

  private Completions() {}

  static RawJson join(Replies replies) {
    List<ItemList> all = replies.all().stream().map(Completions::read).toList();
    List<ItemList> filled = all.stream().filter(list -> !list.items.isEmpty()).toList();
    JsonOut out =
        new JsonOut(64 + filled.stream().mapToInt(list -> list.items.length() / 8 * 9).sum());
    boolean incomplete = !replies.complete() || all.stream().anyMatch(ItemList::incomplete);
    out.open('{').key("isIncomplete").value(BooleanNode.valueOf(incomplete)).key("items").open('[');
    JsonNode defaults = Json.object();
    Map<List<RawJson>, Responder> offeredBy = new HashMap<>();
    for (ItemList list : filled) {
      boolean keepsDefaults = filled.size() == 1 && takesDefaults(replies.editor(), list.defaults);
      CompletionItems items = new CompletionItems(list.reply, list.defaults, !keepsDefaults, out);
      Responder from = list.reply.routed().to();
      items.copy(
          list.items,
          (label, kind) ->
              filled.size() == 1
                  || offeredBy.computeIfAbsent(List.of(label, kind), any -> from).equals(from));
      defaults = keepsDefaults ? items.mappedDefaults() : defaults;
    }
    out.close(']');
    if (!defaults.isEmpty()) {
      out.key("itemDefaults").value(defaults);
    }
    return out.close('}').done();
  }

  private static ItemList read(Reply reply) {
    Map<String, RawJson> members = new HashMap<>();
    JsonCursor in = reply.json().cursor();
    if (in.enter('{')) {
      while (in.hasNext()) {
        String key = in.key(LIST_MEMBERS);
        // A list has no other array.
        members.put(key, key.equals("items") ? in.lastValue() : in.value());
      }
    }
    return new ItemList(
        reply,
        members.getOrDefault("items", reply.json().isArray() ? reply.json() : RawJson.MISSING),
        members.getOrDefault("itemDefaults", RawJson.MISSING),
        members.getOrDefault("isIncomplete", RawJson.MISSING).isTrue());
  }

  private static boolean takesDefaults(EditorCapabilities editor, RawJson defaults) {
    return Json.keys(defaults.tree()).stream()
        .allMatch(
            key ->
                key.equals("data")
                    || editor.lists("/textDocument/completion/completionList/itemDefaults", key));
  }

  /** Gives the item what an editor would have given it from its list's defaults. */
  static Optional<RoutedRequest> withDefaults(RoutedRequest routed) {
    ObjectNode item = routed.params();
    JsonNode defaults = requireNonNull(routed.origin()).answer().json().get("itemDefaults").tree();
    for (Map.Entry<String, JsonNode> member : defaults.properties()) {
      if (!member.getKey().equals("editRange")) {
        item.putIfAbsent(member.getKey(), member.getValue());
      } else if (!item.has("textEdit")) {
        JsonNode range = member.getValue();
        ObjectNode edit = range.has("insert") ? Json.copyOf(range) : Json.object("range", range);
        item.set(
            "textEdit",
            edit.set("newText", item.path(item.has("textEditText") ? "textEditText" : "label")));
      }
    }
    return Optional.of(routed);
  }

  static RawJson resolved(Replies replies) {
    JsonNode asked = replies.request().params();
    RawJson resolved = MergeRules.first(RESOLVED).apply(replies);
    ObjectNode item = Json.copyOf(asked);
    ObjectNode added = Json.copyOf(resolved.tree()).without(SETTLED);
    if (added.has("additionalTextEdits")) {
      added.putPOJO("additionalTextEdits", resolved.get("additionalTextEdits"));
    }
    return RawJson.of(item.setAll(added));
  }
}
