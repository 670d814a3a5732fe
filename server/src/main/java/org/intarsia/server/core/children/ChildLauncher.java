package org.intarsia.server.core.children;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.catalog.Recipe;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.install.InstallException;
import org.intarsia.child.process.ChildProcess;
import org.intarsia.child.process.Link;
import org.intarsia.child.process.RemoteChild;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.files.Uris;

/** Finds a server, installs it if that is wanted, and starts it. Its methods block. */
public class ChildLauncher {
  private static final Logger LOG = Logger.getLogger(ChildLauncher.class.getName());

  /** How an attempt ended. */
  sealed interface Outcome {}

  /**
   * It runs.
   *
   * @param notice says what tools it lacks, if any
   * @param pathMap local folders, each with the path that it knows it by
   * @param isLimited it is known to do less than it would in a trusted project
   */
  record Started(
      Link link, Adapter adapter, String notice, Map<String, String> pathMap, boolean isLimited)
      implements Outcome {}

  /** It would run the code of a project that is not trusted. */
  record Withheld() implements Outcome {}

  record Missing(String advice) implements Outcome {}

  /** It lacks its toolchain. The problem completes "It …". */
  record Unusable(String problem) implements Outcome {}

  /** The reason completes "It …". */
  record Failed(String reason) implements Outcome {}

  private final Invocation invocation;
  private final BiFunction<ChildSpec, Launch, Adapter> adapters;

  private final Set<Link> live = ConcurrentHashMap.newKeySet();
  private final Set<String> triedToInstall = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  public ChildLauncher(Invocation invocation, BiFunction<ChildSpec, Launch, Adapter> adapters) {
    this.invocation = invocation;
    this.adapters = adapters;
  }

  /** One that looks for no server, and gives a stand-in for each. */
  public static ChildLauncher standingIn(
      Invocation invocation, Function<ServerSpec, Link> standIns) {
    return new ChildLauncher(invocation, (childSpec, launch) -> Adapter.NONE) {
      @Override
      Outcome start(ChildSpec childSpec, Runnable onShadow) {
        Link link = super.watch(standIns.apply(childSpec.server()));
        return new Started(link, Adapter.NONE, "", Map.of(), false);
      }
    };
  }

  /** {@code onShadow} runs before a shadow project is made. */
  Outcome start(ChildSpec childSpec, Runnable onShadow) {
    try {
      return launch(childSpec, onShadow);
    } catch (MissingToolchainException e) {
      return new Unusable(e.getMessage() + " " + e.advice());
    } catch (InstallException e) {
      return new Missing(String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      LOG.log(Level.FINE, childSpec.server().id() + " did not start", e);
      String verb = childSpec.server().remote() == null ? "started" : "reached";
      return new Failed("could not be " + verb + " (" + e.getMessage() + ")");
    }
  }

  private Outcome launch(ChildSpec childSpec, Runnable onShadow)
      throws IOException, InstallException {
    ServerSpec spec = childSpec.server();
    if (spec.remote() != null) {
      Adapter adapter = adapters.apply(childSpec, new Launch(List.of(), Map.of()));
      Link link = watch(RemoteChild.connect(spec.remote().url(), spec.startupTimeout()));
      return new Started(link, adapter, "", spec.remote().pathMap(), false);
    }
    if (ConfinedLaunch.forbids(childSpec)) {
      return new Withheld();
    }
    Discovery discovery = invocation.discovery();
    if (invocation.install() && (!spec.optional() || !spec.files().isEmpty())) {
      installOnce(childSpec);
    }
    Launch launch = discovery.locate(spec, childSpec.root(), childSpec.trusted()).orElse(null);
    if (launch == null) {
      return new Missing(discovery.howToGet(spec));
    }
    List<String> tools = discovery.missingTools(spec, childSpec.root(), childSpec.trusted());
    String notice =
        tools.isEmpty()
            ? ""
            : "%s needs %s for some of its features. %s"
                .formatted(spec.id(), String.join(" and ", tools), discovery.howToGet(spec));
    if (childSpec.root().startsWith(invocation.home())) {
      Files.createDirectories(childSpec.root());
    }
    Adapter adapter = adapters.apply(childSpec, launch);
    if (adapter.makesShadow()) {
      onShadow.run();
    }
    try {
      ConfinedLaunch place =
          ConfinedLaunch.of(childSpec, adapter.launch(launch), adapter, invocation);
      Link link = watch(ChildProcess.start(spec.id(), place.launch(), place.folder()));
      link.onExit(adapter::close);
      notice =
          adapter.notice().isEmpty()
              ? notice
              : (notice + " " + spec.id() + " " + adapter.notice()).strip();
      return new Started(
          link, adapter, notice, pathMapOf(childSpec, place, adapter), place.isLimited());
    } catch (IOException | RuntimeException e) {
      adapter.close();
      throw e;
    }
  }

  /** A shadow project stays where it is, even inside a project that is hidden. */
  private static Map<String, String> pathMapOf(
      ChildSpec childSpec, ConfinedLaunch place, Adapter adapter) {
    String root = Uris.key(Uris.of(childSpec.root()));
    String shown = Uris.key(Uris.of(place.shownRoot()));
    Map<String, String> pathMap = new HashMap<>();
    if (!root.equals(shown)) {
      pathMap.put(root, shown);
      adapter.shadow().map(Uris::of).map(Uris::key).ifPresent(each -> pathMap.put(each, each));
    }
    return pathMap;
  }

  void install(ChildSpec childSpec) throws InstallException {
    invocation
        .installer()
        .supply(childSpec.server(), childSpec.root(), childSpec.trusted(), LOG::info);
  }

  /** An install that has failed is not tried again at every keystroke. */
  private void installOnce(ChildSpec childSpec) throws InstallException {
    String id = childSpec.server().id();
    if (childSpec.server().recipe() instanceof Recipe.Automatic && !triedToInstall.contains(id)) {
      try {
        install(childSpec);
      } finally {
        triedToInstall.add(id);
      }
    }
  }

  private Link watch(Link link) {
    live.add(link);
    if (closed) {
      end(link, Duration.ZERO);
    }
    return link;
  }

  void end(Link link, Duration patience) {
    link.end(patience);
    live.remove(link);
  }

  /** Returns when no child is left. Together they have this long to go by themselves. */
  public void endAll(Duration patience) {
    closed = true;
    Instant deadline = Instant.now().plus(patience);
    for (Link link : List.copyOf(live)) {
      end(link, Duration.between(Instant.now(), deadline));
    }
  }
}
