package org.intarsia.server.core.children;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.files.TextFile;

/**
 * How and where a server starts, with the precautions that its project calls for.
 *
 * @param folder its working folder
 * @param shownRoot what it is to take for the project
 * @param isLimited it is known to do less than it would in a trusted project
 */
public record ConfinedLaunch(Launch launch, Path folder, Path shownRoot, boolean isLimited) {
  /** What a guard inside a server writes to stderr, before the name of what it has refused. */
  public static final String REFUSAL = "Intarsia does not load untrusted code:";

  /** Whether the server may not start at all. */
  public static boolean forbids(ChildSpec childSpec) {
    return childSpec
        .precautions()
        .filter(each -> each.has(Precautions.Measure.NOT_STARTED))
        .isPresent();
  }

  /**
   * A server with precautions never works in the project's folder: the stand-ins of version
   * managers choose a program by the files there, and Python imports from it.
   */
  public static ConfinedLaunch of(
      ChildSpec childSpec, Launch launch, Adapter adapter, Invocation invocation)
      throws IOException {
    Precautions precautions = childSpec.precautions().orElse(null);
    if (precautions == null) {
      return new ConfinedLaunch(launch, childSpec.root(), childSpec.root(), false);
    }
    Adapter.Copies copies = adapter.disarm(read(childSpec.root(), precautions));
    Map<String, String> files = new HashMap<>(copies.files());
    boolean isGuarded = precautions.has(Precautions.Measure.NODE_GUARD);
    if (isGuarded) {
      files.put(NodeGuard.FILE, NodeGuard.source());
    }
    Path folder = NeutralFolder.holding(files, invocation.home());
    Launch confined = adapter.confine(launch.with("PWD", folder.toString()), folder);
    return new ConfinedLaunch(
        isGuarded
            ? NodeGuard.applyTo(confined, folder, adapter.ownPackages(), invocation.env())
            : confined,
        folder,
        precautions.has(Precautions.Measure.HIDE_PROJECT) ? folder : childSpec.root(),
        precautions.isLossCertain() || copies.withholds());
  }

  private static Map<String, String> read(Path root, Precautions precautions) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String name : precautions.copies()) {
      String text = TextFile.textOrNothing(root.resolve(name));
      if (!text.isEmpty()) {
        files.put(name, text);
      }
    }
    return files;
  }
}
