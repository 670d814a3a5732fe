package org.intarsia.server.core.features;

import java.util.LinkedHashMap;
import java.util.Map;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Shapes;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;

/** Joins locations and location links into the one kind that the editor takes. */
final class Locations {
  private static final Shape ORIGIN =
      Shapes.object().may("originSelectionRange", Shapes.OPTIONAL_RANGE);

  private static final Shape EITHER =
      Shape.whole(
          (value, translation) ->
              isLink(value)
                  ? Shapes.LINK_TARGET
                      .map(value, translation)
                      .flatMap(link -> ORIGIN.map(link, translation))
                  : Shapes.LOCATION.map(value, translation));

  private Locations() {}

  static RawJson join(Replies replies) {
    // Even one answer can name a place twice: in its own block, and in a copy of that.
    Map<RawJson, RawJson> byPlace = new LinkedHashMap<>();
    for (Reply reply : replies.all()) {
      reply.elements(EITHER).forEach(each -> byPlace.putIfAbsent(asLocation(each), each));
    }
    boolean links =
        replies.editor().has("/" + replies.request().method() + "/linkSupport")
            && byPlace.values().stream().allMatch(Locations::isLink);
    return RawJson.array(links ? byPlace.values() : byPlace.keySet());
  }

  private static boolean isLink(RawJson value) {
    return value.get("targetUri").isString();
  }

  private static RawJson asLocation(RawJson value) {
    boolean isLink = isLink(value);
    JsonOut out = new JsonOut().open('{').key("uri").value(value.get(isLink ? "targetUri" : "uri"));
    return out.key("range")
        .value(value.get(isLink ? "targetSelectionRange" : "range"))
        .close('}')
        .done();
  }
}
