package org.intarsia.server.core.children;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.RegionNode;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.ServerFiles;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.jspecify.annotations.Nullable;

/**
 * Decides which children serve each document, and sends them its changes. It belongs to the
 * session's loop.
 */
public final class Children {
  /** What has been decided for one host. It holds until the config or the folders change. */
  private static final class Assignment {
    private final Map<String, List<Child>> byLanguage = new HashMap<>();
    private final Map<String, Boolean> covered = new HashMap<>();
    private Set<Child> serving = Set.of();
    private @Nullable List<Child> ofFile;
    private @Nullable Snapshot served;
    private int borrowers;

    void forget() {
      byLanguage.clear();
      covered.clear();
      ofFile = null;
      served = null;
    }
  }

  private final ChildContext context;

  private final Function<View, List<Responder>> inProcess;
  private final List<Child> all = new ArrayList<>();
  private final Map<HostFile, Assignment> assignments = new HashMap<>();

  /** {@code inProcess} gives the handlers that answer for a document beside the children. */
  public Children(ChildContext context, Function<View, List<Responder>> inProcess) {
    this.context = context;

    this.inProcess = inProcess;
  }

  public List<Child> all() {
    return List.copyOf(all);
  }

  /** All who answer for a document, the highest priority first. */
  public List<Responder> serving(View view) {
    return serving(view, childrenOf(view));
  }

  /** The same for an inner request, which the children of a borrowed file answer too. */
  public List<Responder> servingInner(View view) {
    return serving(view, holdersOf(view));
  }

  private List<Responder> serving(View view, List<Child> children) {
    List<Responder> handlers = inProcess.apply(view);
    if (handlers.isEmpty()) {
      return Collections.unmodifiableList(children);
    }
    List<Responder> both = new ArrayList<>(children);
    both.addAll(handlers);
    both.sort(Comparator.comparingInt(Responder::priority).reversed());
    return both;
  }

  public List<Child> childrenOf(View view) {
    return childrenOf(view.host(), view.document().first());
  }

  public List<Child> childrenOf(HostFile host, RegionNode node) {
    Assignment assignment = assignments.get(host);
    String language = node.region().language();
    RegionNode parent = node.parent().orElse(null);
    if (assignment == null) {
      return List.of();
    }
    if (parent == null) {
      if (assignment.ofFile == null) {
        assignment.ofFile = chooseForFile(host, language);
      }
      return assignment.ofFile;
    }
    boolean isTaken =
        !node.isHiddenFromParent()
            && assignment.covered.computeIfAbsent(
                parent.region().language(), outer -> isCovered(host.config(), outer));
    return isTaken
        ? List.of()
        : assignment.byLanguage.computeIfAbsent(language, any -> choose(host, language));
  }

  /**
   * Shows a file to the children of its language for a while, though it may be left to the editor.
   * They answer only inner requests about it, and their diagnostics are not shown.
   */
  public Cancellable borrow(HostFile host) {
    Assignment assignment = assignments.get(host);
    if (assignment == null || !childrenOf(host.snapshot().views().get(0)).isEmpty()) {
      return () -> {};
    }
    assignment.borrowers++;
    share(host, assignment);
    return () -> {
      if (--assignment.borrowers == 0 && assignments.containsKey(host)) {
        share(host, assignment);
      }
    };
  }

  /** The children that are shown a document, be it only borrowed. */
  private List<Child> holdersOf(View view) {
    Assignment assignment = assignments.get(view.host());
    return view.isFile() && assignment != null && assignment.borrowers > 0
        ? choose(view.host(), view.language())
        : childrenOf(view);
  }

  /** Where the document around a region is not formatted, its server does not stand in. */
  public List<Child> formattersOf(HostFile host, RegionNode node) {
    return node.parent().filter(parent -> !parent.region().allows(Feature.FORMATTING)).isPresent()
        ? choose(host, node.region().language())
        : childrenOf(host, node);
  }

  /** A child that no document is assigned to. The caller has seen that its project is trusted. */
  public Child trustedChild(ServerSpec spec, Path root) {
    return childFor(new ChildSpec(spec, root, true));
  }

  private static boolean isCovered(Config config, String hostLanguage) {
    return config.servers().stream()
        .anyMatch(spec -> spec.habits().coversRegions() && spec.languages().contains(hostLanguage));
  }

  /** Brings the children up to date with a host that was opened, changed or closed. */
  public void update(HostFile host) {
    Assignment assignment = assignments.computeIfAbsent(host, any -> new Assignment());
    Snapshot before = assignment.served;
    assignment.served = host.snapshot();
    if (host.isClosed()
        || before == null
        || assignment.borrowers > 0
        || !sendEdits(before, host.snapshot())) {
      share(host, assignment);
    }
  }

  /** Returns false, perhaps part of the way through, unless each child keeps its documents. */
  private boolean sendEdits(Snapshot before, Snapshot now) {
    if (!now.hasDocumentsOf(before)) {
      return false;
    }
    List<View> earlier = before.views();
    List<View> views = now.views();
    for (int i = 0; i < views.size(); i++) {
      View view = views.get(i);
      boolean isEdited = !view.text().equals(earlier.get(i).text());
      // Who serves a nested region also depends on the text around it.
      if (isEdited || view.depth() > 1) {
        List<Child> serving = childrenOf(view);
        if (!serving.equals(childrenOf(earlier.get(i)))) {
          return false;
        }
        if (isEdited) {
          serving.forEach(child -> child.edited(view));
        }
      }
    }
    return true;
  }

  private void share(HostFile host, Assignment assignment) {
    Map<Child, List<View>> shares = new LinkedHashMap<>();
    for (View view : host.isClosed() ? List.<View>of() : host.snapshot().views()) {
      for (Child child : holdersOf(view)) {
        shares.computeIfAbsent(child, any -> new ArrayList<>()).add(view);
      }
    }
    for (Child former : assignment.serving) {
      if (!shares.containsKey(former)) {
        former.serve(host, List.of());
      }
    }
    shares.forEach((child, views) -> child.serve(host, views));
    assignment.serving = shares.keySet();
    if (host.isClosed()) {
      assignments.remove(host);
    }
  }

  /** Decides anew while {@code updateAll} runs. A child that is then left with nothing ends. */
  public void reassign(Runnable updateAll) {
    assignments.values().forEach(Assignment::forget);
    updateAll.run();
    for (Child child : all()) {
      if (child.isUnused()) {
        all.remove(child);
        assignments.values().forEach(Assignment::forget);
        child.supervisor().retire();
      }
    }
  }

  /** Restarts the children with these ids, or with none given all of them. */
  public void restart(List<String> ids) {
    List<Child> named =
        all.stream().filter(each -> ids.isEmpty() || ids.contains(each.id())).toList();
    if (named.isEmpty() && !ids.isEmpty()) {
      throw new RpcException(
          RpcException.INVALID_PARAMS,
          "No child of this session has that id. The request intarsia/status lists them.");
    }
    named.forEach(Child::restart);
  }

  public void retireAll() {
    List<Child> leaving = all();
    all.clear();
    assignments.clear();
    leaving.forEach(child -> child.supervisor().retire());
  }

  /** A server for some files says what the editor's server for their language does not. */
  private List<Child> chooseForFile(HostFile host, String language) {
    boolean isLeft = host.config().leftToEditor().contains(language);
    return choose(
        host,
        spec ->
            (!isLeft && takesAll(spec, language) && !spec.habits().regionsOnly())
                || ServerFiles.names(spec, language, host.path()));
  }

  private List<Child> choose(HostFile host, String language) {
    return choose(host, spec -> takesAll(spec, language));
  }

  private static boolean takesAll(ServerSpec spec, String language) {
    return spec.files().isEmpty() && spec.languages().contains(language);
  }

  private List<Child> choose(HostFile host, Predicate<ServerSpec> serves) {
    List<Child> chosen = new ArrayList<>();
    for (ServerSpec spec : host.config().servers()) {
      if (serves.test(spec)) {
        host.rootFor(spec)
            .ifPresent(
                root -> chosen.add(childFor(new ChildSpec(spec, root, host.config().trusted()))));
      }
    }
    return chosen;
  }

  private Child childFor(ChildSpec childSpec) {
    for (Child child : all) {
      if (child.childSpec().sharesProcessWith(childSpec)) {
        child.adopt(childSpec);
        return child;
      }
    }
    Child child = new Child(childSpec, context);
    all.add(child);
    return child;
  }
}
