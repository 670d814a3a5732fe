package org.intarsia.server.core.adapters;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Message;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.files.node.NodeScript;

/** Runs a project's Prettier, Biome or oxfmt as a child that is only asked to format. */
final class ProjectFormatterAdapter implements Adapter {
  private static final NodeScript PRETTIER =
      new NodeScript(ProjectFormatterAdapter.class, "prettier-server.mjs");

  private final boolean isPrettier;

  ProjectFormatterAdapter(ChildSpec childSpec) {
    isPrettier = childSpec.server().command().get(0).equals("prettier");
  }

  /** Prettier has no server, so a script of ours loads the package that was found. */
  @Override
  public Launch launch(Launch found) throws IOException {
    if (!isPrettier) {
      return found;
    }
    ProcessBuilder node =
        PRETTIER.command(
            List.of(), Json.object().put("program", found.command().get(0)), found.env());
    Map<String, String> env = new HashMap<>(node.environment());
    env.putAll(found.env());
    return new Launch(node.command(), env);
  }

  /** The others answer as if all were formatted until they have read their config. */
  @Override
  public Optional<String> readySignal() {
    return isPrettier ? Optional.empty() : Optional.of("client/registerCapability");
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    return message.method().equals("textDocument/publishDiagnostics");
  }
}
