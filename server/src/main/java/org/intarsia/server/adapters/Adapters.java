package org.intarsia.server.adapters;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.server.children.Adapter;
import org.intarsia.server.children.Posting;

/** Makes the adapter that a catalog entry names. It may read the disk. */
public final class Adapters {
  private final Discovery discovery;

  public Adapters(Discovery discovery) {
    this.discovery = discovery;
  }

  public Adapter create(Posting posting, Launch launch) {
    return switch (requireNonNullElse(posting.spec().adapter(), "")) {
      case "typescript" -> new TypeScriptAdapter(posting, launch, discovery);
      case "python" -> new PythonAdapter(posting);
      case "css" -> new CssAdapter();
      case "vue" -> new VueAdapter();
      // Without trust it loads neither the project's config nor its compiler.
      case "svelte" -> withOptions(Json.object().put("isTrusted", posting.trusted()));
      case "astro" -> {
        ObjectNode typeScript = Json.object();
        NodePackages.typeScriptLibrary(posting, launch)
            .ifPresent(folder -> typeScript.put("tsdk", folder.toString()));
        yield withOptions(Json.object("typescript", typeScript));
      }
      default -> Adapter.NONE;
    };
  }

  private static Adapter withOptions(JsonNode options) {
    return new Adapter() {
      @Override
      public JsonNode initializationOptions() {
        return options;
      }
    };
  }
}
