package org.intarsia.server.core.routing;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.remap.Shape;
import org.intarsia.server.core.remap.Translation;

/**
 * One responder's answer, as it wrote it, with the means to map it. Empty answers make no reply.
 */
public record Reply(RoutedRequest routed, RawJson json, Translation translation) {
  private static final int SHORT = 512;

  /** Its elements that have a place in the host. A single value counts as one element. */
  public List<RawJson> elements(Shape shape) {
    List<RawJson> mapped = new ArrayList<>();
    for (RawJson each : json.elements()) {
      shape.map(each, translation).ifPresent(mapped::add);
    }
    return mapped;
  }

  /** Whether it is only the wrapping of a list with no items. */
  boolean isEmptyList() {
    return json.length() < SHORT && json.get("items").isArray() && json.get("items").isEmpty();
  }

  public int depth() {
    View view = routed.view();
    return view == null ? 0 : view.depth();
  }
}
