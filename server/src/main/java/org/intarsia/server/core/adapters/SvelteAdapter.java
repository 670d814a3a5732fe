package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;

/**
 * Tells Svelte's server whether the project is trusted. If not, it loads neither its config nor its
 * compiler.
 */
record SvelteAdapter(boolean trusted) implements Adapter {
  @Override
  public JsonNode initializationOptions() {
    return Json.object().put("isTrusted", trusted);
  }
}
