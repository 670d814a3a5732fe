package org.intarsia.server.core.evidence;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.rpc.Loop;
import org.intarsia.parsers.language.CompiledProfile;
import org.intarsia.parsers.language.Languages;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.shadow.OwnCode;
import org.intarsia.server.core.shadow.ShadowAdapter;
import org.intarsia.server.files.HistoryPages;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.packages.NpmPackage;
import org.intarsia.server.files.packages.OwnPackage;
import org.intarsia.server.files.packages.PythonPackage;
import org.intarsia.server.files.packages.Repository;
import org.intarsia.server.files.packages.RepositoryIndex;

/**
 * Looks into findings with the help of their child and of the repository around the page. Its
 * methods are called in the session's loop and call back there, but it reads the disk on threads of
 * its own.
 */
public final class Investigator {
  private static final Logger LOG = Logger.getLogger(Investigator.class.getName());

  /**
   * After this the repository is read again, since not every editor says when a file has changed.
   */
  private static final Duration FRESH = Duration.ofSeconds(20);

  private record Read(RepositoryIndex index, long at) {}

  private final Loop loop;
  private final Map<Path, Read> byFolder = new HashMap<>();

  public Investigator(Loop loop) {
    this.loop = loop;
  }

  /**
   * Finds the statements that would import some unknown names from the repository's own packages.
   */
  public void findImports(
      Responder from, View view, Set<String> names, Consumer<Map<String, String>> callback) {
    if (Languages.profile(view.language()) instanceof CompiledProfile profile) {
      Optional<OwnCode> code = ownCodeOf(from);
      aside(
          Map.of(),
          callback,
          () ->
              code.map(each -> new CompiledPage(view, profile).importsFor(names, each))
                  .orElse(Map.of()));
      return;
    }
    Path folder = view.host().folder();
    aside(
        Map.of(),
        callback,
        () ->
            indexOf(folder).importsFor(names, ecosystemOf(view), view.snapshot().text().content()));
  }

  /** A suspect that is not in the result shows nothing. */
  public void weigh(
      Child child, View view, List<Suspect> suspects, Consumer<Map<Suspect, Weight>> callback) {
    if (Languages.profile(view.language()) instanceof CompiledProfile profile) {
      ownCodeOf(child)
          .ifPresentOrElse(
              code -> weighCompiled(child, view, profile, code, suspects, callback),
              () -> callback.accept(Map.of()));
      return;
    }
    Path folder = view.host().folder();
    new MisuseFinder(
            child,
            view,
            suspects,
            found ->
                aside(
                    Map.of(),
                    callback,
                    () -> {
                      RepositoryIndex index = indexOf(folder);
                      if (found.isEmpty() || isHistory(view, index)) {
                        return Map.of();
                      }
                      String page =
                          view.snapshot().root().descendants().stream()
                              .map(node -> node.region().text())
                              .collect(Collectors.joining("\n"));
                      MisuseJudge judge =
                          new MisuseJudge(index, ecosystemOf(view), view.text().content(), page);
                      found.values().forEach(each -> LOG.finest(each::toString));
                      return found.entrySet().stream()
                          .collect(
                              Collectors.toMap(
                                  Map.Entry::getKey, each -> judge.weigh(each.getValue())));
                    }))
        .start();
  }

  private void weighCompiled(
      Child child,
      View view,
      CompiledProfile profile,
      OwnCode code,
      List<Suspect> suspects,
      Consumer<Map<Suspect, Weight>> callback) {
    new CompiledMisuseFinder(
            child,
            view,
            code,
            suspects,
            found ->
                aside(
                    Map.of(),
                    callback,
                    () -> {
                      if (isHistory(view, indexOf(view.host().folder()))) {
                        return Map.of();
                      }
                      CompiledPage page = new CompiledPage(view, profile);
                      found.values().forEach(each -> LOG.finest(each::toString));
                      return found.entrySet().stream()
                          .collect(
                              Collectors.toMap(
                                  Map.Entry::getKey, each -> each.getValue().weigh(page, code)));
                    }))
        .start();
  }

  private static Optional<OwnCode> ownCodeOf(Responder from) {
    return from instanceof Child child && child.adapter() instanceof ShadowAdapter shadow
        ? shadow.ownCode()
        : Optional.empty();
  }

  private static boolean isHistory(View view, RepositoryIndex index) {
    String top = Uris.key(Uris.of(index.repository().top()));
    return HistoryPages.includes(StringUtils.removeStart(view.host().path(), top));
  }

  private <T> void aside(T onFailure, Consumer<T> callback, Supplier<T> work) {
    loop.aside(
        "evidence",
        () -> {
          try {
            T result = work.get();
            return () -> callback.accept(result);
          } catch (RuntimeException | StackOverflowError e) {
            LOG.log(Level.SEVERE, "Findings could not be weighed", e);
            return () -> callback.accept(onFailure);
          }
        });
  }

  private static Class<? extends OwnPackage> ecosystemOf(View view) {
    return view.language().equals("python") ? PythonPackage.class : NpmPackage.class;
  }

  /** The folders of one repository share an index, as long as they see the same packages. */
  private synchronized RepositoryIndex indexOf(Path folder) {
    long now = System.nanoTime();
    byFolder.values().removeIf(each -> now - each.at > FRESH.toNanos());
    Read read = byFolder.get(folder);
    if (read == null) {
      Repository repository = Repository.around(folder);
      read =
          byFolder.values().stream()
              .filter(each -> each.index.repository().equals(repository))
              .findAny()
              .orElseGet(() -> new Read(new RepositoryIndex(repository), now));
      byFolder.put(folder, read);
    }
    return read.index;
  }
}
