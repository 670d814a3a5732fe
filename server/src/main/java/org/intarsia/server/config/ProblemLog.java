package org.intarsia.server.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects problems with the config, so that the user is told of each once. Any thread may use it.
 */
final class ProblemLog {
  private final Set<ConfigProblem> current = new LinkedHashSet<>();
  private final Set<ConfigProblem> beforeReload = new HashSet<>();
  private final Set<Path> toldUntrusted = new HashSet<>();
  private final List<ConfigProblem> untold = new ArrayList<>();

  /** A problem that outlasts a reload is not told again. */
  synchronized void report(ConfigProblem problem) {
    if (current.add(problem) && !beforeReload.contains(problem)) {
      untold.add(problem);
    }
  }

  synchronized void notice(String text) {
    untold.add(new ConfigProblem(null, 0, text, false));
  }

  synchronized void untrusted(Path project, String consequence) {
    if (toldUntrusted.add(project)) {
      notice(Configs.untrustedNotice(project, consequence));
    }
  }

  /** The config is about to be read again. */
  synchronized void startOver() {
    beforeReload.clear();
    beforeReload.addAll(current);
    current.clear();
  }

  synchronized List<ConfigProblem> takeUntold() {
    List<ConfigProblem> taken = List.copyOf(untold);
    untold.clear();
    return taken;
  }

  synchronized List<ConfigProblem> currentErrors() {
    return current.stream().filter(ConfigProblem::isError).toList();
  }
}
