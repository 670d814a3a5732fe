package org.intarsia.server.core.shadow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.language.Go;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;

/** The packages of a project's Go modules. */
final class GoCode implements OwnCode {
  private static final Pattern MODULE = Pattern.compile("(?m)^module[ \\t]++\"?([^\\s\"]++)");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package[ \\t]++(\\w++)");
  private static final Pattern REQUIRED =
      Pattern.compile("(?m)^(?:require)?[ \\t]++(\\S++) v\\S++[ \\t]*+$");
  private static final Pattern PRIVATE =
      Pattern.compile("[._].*|internal|vendor|testdata|cmd|examples?");
  private static final int DEEPEST = 3;

  private final List<Path> modules;
  private final Path goRoot;
  private @Nullable Map<String, Set<String>> pathsByName;

  GoCode(List<Path> modules, Path goRoot) {
    this.modules = modules;
    this.goRoot = goRoot;
  }

  static String moduleIn(Path folder) {
    Matcher module = MODULE.matcher(TextFile.textOrNothing(folder.resolve("go.mod")));
    return module.find() ? module.group(1) : "";
  }

  @Override
  public boolean holds(Path file) {
    return modules.stream()
        .anyMatch(each -> file.startsWith(each) && !file.startsWith(each.resolve("vendor")));
  }

  /** A name that several packages have, as {@code rand}, says too little. */
  @Override
  public synchronized Optional<String> importOf(String name) {
    if (pathsByName == null) {
      pathsByName = packages();
    }
    return Optional.ofNullable(pathsByName.get(name))
        .filter(paths -> paths.size() == 1)
        .map(paths -> "import " + ShadowAdapter.quoted(paths.iterator().next()));
  }

  /** A folder that is there may be another module, and a version may be another branch. */
  @Override
  public boolean lacks(String importPath) {
    Path module =
        modules.stream()
            .filter(each -> importPath.startsWith(moduleIn(each) + "/"))
            .max(Comparator.comparingInt(each -> moduleIn(each).length()))
            .orElse(null);
    String rest = module == null ? "" : importPath.substring(moduleIn(module).length() + 1);
    return module != null
        && rest.matches("\\w[\\w./-]*+")
        && !rest.matches("(?:.*/)?v\\d++(?:/.*)?")
        && !Files.exists(module.resolve(rest));
  }

  /** Another platform's file of the package, or one with cgo, may declare it. */
  @Override
  public boolean mayHaveMore(Path file, String name) {
    Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    return sourcesIn(file.resolveSibling(""))
        .map(each -> each + "\n" + TextFile.textOrNothing(each))
        .filter(
            each ->
                StringUtils.containsAny(
                    each,
                    "//go:build",
                    "import \"C\"",
                    "_windows.go\n",
                    "_darwin.go\n",
                    "_linux.go\n"))
        .anyMatch(each -> word.matcher(each).find());
  }

  /**
   * A module's own name comes first, then the standard library, its other packages, and what it
   * requires.
   */
  private Map<String, Set<String>> packages() {
    Map<String, Set<String>> all = new HashMap<>();
    Map<String, Set<String>> inner = new HashMap<>();
    for (Path module : modules) {
      REQUIRED
          .matcher(TextFile.textOrNothing(module.resolve("go.mod")))
          .results()
          .forEach(each -> all.put(Go.nameOf(each.group(1)), Set.of(each.group(1))));
      collect(module, moduleIn(module) + "/", DEEPEST, inner);
    }
    all.putAll(inner);
    Map<String, Set<String>> standard = new HashMap<>();
    collect(goRoot.resolve("src"), "", DEEPEST, standard);
    all.putAll(standard);
    for (Path module : modules) {
      sourcesIn(module)
          .flatMap(file -> PACKAGE.matcher(TextFile.textOrNothing(file)).results().limit(1))
          .map(each -> each.group(1))
          .filter(name -> !name.equals("main"))
          .findFirst()
          .ifPresent(name -> all.put(name, Set.of(moduleIn(module))));
    }
    return all;
  }

  private static void collect(
      Path folder, String prefix, int depth, Map<String, Set<String>> into) {
    for (Path each : Manifests.entriesOf(folder).filter(Files::isDirectory).toList()) {
      String name = each.toFile().getName();
      if (depth > 0 && !PRIVATE.matcher(name).matches() && !Files.exists(each.resolve("go.mod"))) {
        if (sourcesIn(each).findAny().isPresent()) {
          into.computeIfAbsent(name, any -> new HashSet<>()).add(prefix + name);
        }
        collect(each, prefix + name + "/", depth - 1, into);
      }
    }
  }

  private static Stream<Path> sourcesIn(Path folder) {
    return Manifests.entriesOf(folder)
        .filter(each -> each.toString().endsWith(".go") && !each.toString().endsWith("_test.go"));
  }
}
