package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.children.NeutralFolder;
import org.intarsia.server.files.Resources;
import org.intarsia.server.files.node.NodePackages;

/**
 * Lists the plugins for TypeScript: Intarsia's own, and those for the components that a project
 * imports.
 */
final class TypeScriptPlugins {
  /** The name of Intarsia's own plugin. */
  static final String OWN = "intarsia-typescript";

  private final ChildSpec childSpec;
  private final Launch launch;
  private final Discovery discovery;
  private final ArrayNode found = Json.array();

  TypeScriptPlugins(ChildSpec childSpec, Launch launch, Invocation invocation) {
    this.childSpec = childSpec;
    this.launch = launch;
    this.discovery = invocation.discovery();
    if (childSpec.server().remote() == null) {
      addOwn(invocation.home());
    }
    add("svelte", "typescript-svelte-plugin");
    add("vue", "@vue/typescript-plugin");
    add("astro", "@astrojs/ts-plugin");
  }

  private void addOwn(Path home) {
    String folder = "node_modules/" + OWN + "/";
    Map<String, String> files =
        Map.of(
            folder + "index.js",
            Resources.text(TypeScriptPlugins.class, "typescript-plugin.cjs"),
            folder + "loaded-scripts.cjs",
            Resources.text(TypeScriptPlugins.class, "loaded-scripts.cjs"),
            folder + "misuse.cjs",
            Resources.text(TypeScriptPlugins.class, "misuse.cjs"));
    try {
      found
          .addObject()
          .put("name", OWN)
          .put("location", NeutralFolder.holding(files, home).resolve(folder).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the form of the server's initialization option. */
  JsonNode json() {
    return found;
  }

  /** The framework's npm package, its language and its server's catalog id all have one name. */
  private void add(String framework, String plugin) {
    boolean opensComponents = childSpec.server().languages().contains(framework);
    if (!opensComponents && !NodePackages.isUsed(childSpec.root(), framework)) {
      return;
    }
    ServerPackages.own(childSpec, plugin)
        .or(() -> ServerPackages.beside(launch, plugin))
        .or(
            () ->
                Catalog.builtIn()
                    .spec(framework)
                    .flatMap(
                        server -> discovery.locate(server, childSpec.root(), childSpec.trusted()))
                    .flatMap(server -> ServerPackages.beside(server, plugin)))
        .ifPresent(
            folder -> {
              ObjectNode entry =
                  found.addObject().put("name", plugin).put("location", folder.toString());
              if (opensComponents) {
                entry.putArray("languages").add(framework);
              }
            });
  }
}
