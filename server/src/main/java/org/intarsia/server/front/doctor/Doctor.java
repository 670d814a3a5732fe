package org.intarsia.server.front.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.install.Installer;
import org.intarsia.child.json.Json;
import org.intarsia.child.process.ChildProcess;
import org.intarsia.child.process.Link;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.secrets.Secrets;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.adapters.Adapters;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.children.ConfinedLaunch;
import org.intarsia.server.core.children.MissingToolchainException;
import org.intarsia.server.front.doctor.ServerHealth.State;

/** Examines servers as a session in one folder would find and start them. */
public record Doctor(Invocation invocation, Path folder, boolean trusted) {

  /** Blocks until the server has been started and stopped. */
  public ServerHealth examine(ServerSpec server) throws InterruptedException {
    ServerHealth found;
    try {
      found =
          server.remote() == null
              ? examineLocal(server)
              : examineRemote(server, server.remote().url());
    } catch (MissingToolchainException e) {
      found = new ServerHealth(State.BROKEN, "It " + e.getMessage(), e.advice());
    } catch (IOException e) {
      found =
          new ServerHealth(State.BROKEN, "It cannot be started: " + e.getMessage(), fixFor(server));
    }
    Map<String, String> variables = new HashMap<>(invocation.env());
    variables.putAll(server.env());
    return new ServerHealth(
        found.state(), new Secrets(variables).hide(found.detail()), found.fix());
  }

  private ServerHealth examineRemote(ServerSpec server, URI url) {
    int usualPort = url.getScheme().equals("wss") ? 443 : 80;
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(url.getHost(), url.getPort() < 0 ? usualPort : url.getPort()),
          (int) server.startupTimeout().toMillis());
      return new ServerHealth(State.OK, url + " accepts connections.", "");
    } catch (IOException e) {
      String detail = url + " cannot be reached: " + e.getMessage();
      return new ServerHealth(State.BROKEN, detail, invocation.discovery().howToGet(server));
    }
  }

  private ServerHealth examineLocal(ServerSpec server) throws IOException, InterruptedException {
    Discovery discovery = invocation.discovery();
    Launch launch = discovery.locate(server, folder, trusted).orElse(null);
    if (launch == null) {
      return new ServerHealth(
          State.MISSING,
          "`" + server.command().get(0) + "` was not found.",
          discovery.howToGet(server));
    }
    String program = launch.command().get(0);
    ChildSpec spec = new ChildSpec(server, folder, trusted);
    if (ConfinedLaunch.forbids(spec)) {
      return new ServerHealth(
          State.WEAK,
          program + " is not started in a project that is not trusted.",
          "If you trust its authors, run `intarsia trust`.");
    }
    Adapter adapter = new Adapters(invocation).create(spec, launch);
    try {
      return probe(spec, launch, adapter);
    } finally {
      adapter.close();
    }
  }

  private ServerHealth probe(ChildSpec spec, Launch launch, Adapter adapter)
      throws IOException, InterruptedException {
    ServerSpec server = spec.server();
    String program = launch.command().get(0);
    ConfinedLaunch confined =
        ConfinedLaunch.of(
            spec, adapter.makesShadow() ? adapter.launch(launch) : launch, adapter, invocation);
    Optional<String> nodeFix = NodeRuntime.fixFor(launch, confined.folder());
    JsonNode options = Json.merged(adapter.initializationOptions(), server.initializationOptions());
    Link link = ChildProcess.start(server.id(), confined.launch(), confined.folder());
    Response answer =
        new ServerProbe(server, link).run(adapter.shadow().orElse(confined.shownRoot()), options);
    if (answer.error() != null) {
      String detail = program + ": " + answer.error().getMessage() + " " + link.lastWords();
      return new ServerHealth(
          State.BROKEN, detail.strip(), nodeFix.orElseGet(() -> fixFor(server)));
    }
    String version = answer.result().tree().at("/serverInfo/version").asText();
    String detail = program + (version.matches("\\S.{0,30}") ? ", version " + version : "");
    Optional<String> fix =
        nodeFix.isPresent()
            ? nodeFix
            : adapter.notice().isEmpty()
                ? pendingFix(server)
                : Optional.of("It " + adapter.notice());
    return new ServerHealth(fix.isPresent() ? State.WEAK : State.OK, detail, fix.orElse(""));
  }

  /** The fix for a server that runs, but lacks a tool or is not at its pinned version. */
  public Optional<String> pendingFix(ServerSpec server) throws IOException {
    List<String> tools = invocation.discovery().missingTools(server, folder, trusted);
    if (!tools.isEmpty()) {
      return Optional.of(
          "It lacks %s. Run `intarsia install %s`."
              .formatted(String.join(" and ", tools), server.id()));
    } else if (invocation.installer().stateOf(server) == Installer.State.OUTDATED) {
      return Optional.of(
          "Another version is pinned now. Run `intarsia update " + server.id() + "`.");
    }
    return Optional.empty();
  }

  private String fixFor(ServerSpec server) {
    String id = server.id();
    if (!invocation.installer().canInstall(server)) {
      return "Check that `servers.%s.command` in the config starts a language server on stdin and stdout."
          .formatted(id);
    }
    Discovery discovery = invocation.discovery();
    boolean isOurs =
        discovery
            .locate(server, folder, trusted)
            .filter(discovery::isInstalledByIntarsia)
            .isPresent();
    return isOurs
        ? "Run `intarsia uninstall %s`, then `intarsia install %s`.".formatted(id, id)
        : "Mend or remove that program. With it gone, `intarsia install %s` takes its place."
            .formatted(id);
  }
}
