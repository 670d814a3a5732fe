package org.intarsia.server.core.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.editor.EditorCapabilities;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.WorkspaceEdit;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;

/** The ways of merging replies that several rows of the {@link FeatureTable} share. */
final class MergeRules {
  private MergeRules() {}

  /**
   * An empty list is an answer, after which an editor asks no other server and uses nothing of its
   * own. So there is none where no one was asked, unless it is to replace an earlier one.
   */
  static Function<Replies, RawJson> ifAnyoneWasAsked(Function<Replies, RawJson> merge) {
    return replies ->
        replies.asked() > 0 || replies.request().params().has("previousResultId")
            ? merge.apply(replies)
            : RawJson.NULL;
  }

  /** Priority decides. */
  static Function<Replies, RawJson> first(Shape shape) {
    return replies ->
        replies.all().stream()
            .flatMap(reply -> shape.map(reply.json(), reply.translation()).stream())
            .findFirst()
            .orElse(RawJson.NULL);
  }

  /** An item that no one can add to goes back as it came. */
  static Function<Replies, RawJson> resolved(Shape shape) {
    return replies -> {
      RawJson item = first(shape).apply(replies);
      return item.isAbsent() ? RawJson.of(replies.request().params()) : item;
    };
  }

  /** All lists as one, less what an earlier one has already said. */
  static Function<Replies, RawJson> joined(Shape element) {
    return replies -> RawJson.array(join(replies.all(), element, MergeRules::lessTicket));
  }

  static List<RawJson> join(
      List<Reply> replies, Shape element, Function<RawJson, Object> identity) {
    if (replies.size() == 1) {
      return replies.get(0).elements(element);
    }
    List<RawJson> all = new ArrayList<>();
    Set<Object> earlier = new HashSet<>();
    for (Reply reply : replies) {
      Set<Object> own = new HashSet<>();
      for (RawJson each : reply.elements(element)) {
        Object key = identity.apply(each);
        if (!earlier.contains(key)) {
          all.add(each);
          own.add(key);
        }
      }
      earlier.addAll(own);
    }
    return all;
  }

  /** All lists as one, with one element for each range. */
  static Function<Replies, RawJson> onePerRange(Shape element) {
    return replies -> RawJson.array(join(replies.all(), element, each -> each.get("range")));
  }

  static RawJson workspaceEdit(List<Reply> replies, EditorCapabilities editor) {
    WorkspaceEdit edit = new WorkspaceEdit(editor, WorkspaceEdit.Purpose.RENAME);
    replies.forEach(reply -> edit.add(reply.json().tree(), reply.translation()));
    return replies.isEmpty() ? RawJson.NULL : RawJson.of(edit.json());
  }

  private static Object lessTicket(RawJson element) {
    return Json.copyOf(element.tree()).without("data");
  }
}
