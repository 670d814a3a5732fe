package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;

/** Without trust, Svelte's server loads neither the project's config nor its compiler. */
record SvelteAdapter(boolean trusted) implements Adapter {
  @Override
  public JsonNode initializationOptions() {
    return Json.object().put("isTrusted", trusted);
  }
}
