package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;

/** Sets the HTML server not to format the inside of a {@code <pre>}, and not to join attributes. */
final class HtmlAdapter implements Adapter {
  @Override
  public JsonNode settings() {
    return formatSettings();
  }

  /** Vue's server formats templates with the same library, and the same settings. */
  static JsonNode formatSettings() {
    JsonNode format =
        Json.object().put("contentUnformatted", "pre,textarea").put("wrapAttributes", "preserve");
    return Json.object("html", Json.object("format", format));
  }
}
