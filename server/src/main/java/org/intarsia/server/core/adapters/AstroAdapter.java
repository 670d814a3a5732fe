package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildSpec;

/** Tells Astro's server where TypeScript is, since it does not start otherwise. */
final class AstroAdapter implements Adapter {
  private final ObjectNode options = Json.object();

  AstroAdapter(ChildSpec childSpec, Launch launch) {
    ObjectNode typeScript = options.putObject("typescript");
    ServerPackages.typeScriptLibrary(childSpec, launch)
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
