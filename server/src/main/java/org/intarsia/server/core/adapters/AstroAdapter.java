package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildSpec;

/** Astro's server does not start without being shown a TypeScript. */
final class AstroAdapter implements Adapter {
  private final ObjectNode options = Json.object();

  AstroAdapter(ChildSpec posting, Launch launch) {
    ObjectNode typeScript = options.putObject("typescript");
    ServerPackages.typeScriptLibrary(posting, launch)
        .ifPresent(folder -> typeScript.put("tsdk", folder.toString()));
  }

  @Override
  public JsonNode initializationOptions() {
    return options;
  }

  /** It pushes in stages, an empty list first. It answers a pull too, though it does not say so. */
  @Override
  public boolean diagnoses() {
    return true;
  }
}
