package org.intarsia.server.files.packages;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.server.files.ProjectFiles;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * What a repository's source and pages say about names. Each part is read from disk when it is
 * first needed, and then stays as it is. Any thread may use it.
 */
public final class RepositoryIndex {
  private static final Logger LOG = Logger.getLogger(RepositoryIndex.class.getName());
  private static final int MOST_FILES = 5000;
  private static final Pattern PAGE = Pattern.compile("(?i).*\\.(?:mdx?|markdown|rst)");
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?!.*\\.(?:test|spec|test-d|min)\\.).*\\.(?:[cm]?[jt]sx?|py[ix]?|rs|c|cc|cpp)");
  private static final Pattern CODE = Pattern.compile("(?!.*\\.min\\.).*\\.(?:[cm]?[jt]sx?|py)");
  private static final Pattern AUGMENTATION =
      Pattern.compile("(?s)\\bdeclare (?:module|global)\\b.*?(?=\\n}|```|\\z)");
  private static final Pattern LOADED =
      Pattern.compile("\\b(?:require\\(|import )['\"]([^'\"\\n]++)");
  private static final Pattern INTERFACE = Pattern.compile("\\binterface (\\w++)");
  private static final Pattern EXPORTS =
      Pattern.compile(
          "(?m)^export (?:(?:declare|async|abstract) )*+(?:(?:const|function|class|interface|type|enum|\\* as) (\\w++)|(?:type )?\\{([^{}]*+)}|\\* from ['\"](\\.[^'\"]*+))");
  private static final Pattern DEFAULT_EXPORT =
      Pattern.compile("(?m)^(?:export (?:default|=)|module\\.exports =)|\\bas default\\b");

  private final Repository repository;
  private final Map<OwnPackage, DeclaredNames> declared = new HashMap<>();
  private final Map<OwnPackage, Set<String>> exported = new HashMap<>();
  private final Map<List<Object>, List<Bindings.Binding>> bindings = new HashMap<>();
  private final Set<String> augmented = new HashSet<>();
  private boolean hasReadPages;
  private final Map<Usage, Boolean> usages = new HashMap<>();
  private @Nullable List<Path> code;

  public RepositoryIndex(Repository repository) {
    this.repository = repository;
  }

  public Repository repository() {
    return repository;
  }

  /** The names that the source of a package may declare, those of its files too. */
  public synchronized DeclaredNames declaredIn(OwnPackage own) {
    return declared.computeIfAbsent(
        own,
        any -> {
          DeclaredNames names = new DeclaredNames(new HashSet<>(), new HashSet<>());
          for (Path file : filesIn(own.source(), SOURCE, true)) {
            DeclaredNames inFile = DeclaredNames.inFile(file);
            Set<String> inPath = DeclaredNames.wordsIn(own.source().relativize(file).toString());
            Stream.of(inFile.all(), inPath).forEach(names.all()::addAll);
            Stream.of(inFile.atTop(), inPath).forEach(names.atTop()::addAll);
          }
          return names;
        });
  }

  /** Whether a module of Python takes a name from another, which may not be installed or built. */
  public static boolean passesOn(String module, String name) {
    return Bindings.inPython(module).stream()
        .anyMatch(each -> each.name().equals(name) && !each.module().isEmpty());
  }

  /** The packages that a page takes names from, or loads for what they do. */
  public static Stream<String> importedBy(String page, Class<? extends OwnPackage> kind) {
    return Stream.concat(
            bindingsIn(page, kind).stream().map(Bindings.Binding::module),
            LOADED.matcher(page).results().map(each -> each.group(1)))
        .filter(module -> !module.startsWith("."));
  }

  /** Whether any code of the repository, with its tests and examples, uses a name in some way. */
  public synchronized boolean shows(Usage usage) {
    List<Path> files = code == null ? filesIn(repository.top(), CODE, false) : code;
    code = files;
    return usages.computeIfAbsent(usage, any -> files.stream().anyMatch(usage::isIn));
  }

  /** Whether the docs show how to add members to a type of this name. */
  public synchronized boolean isAugmented(String type) {
    readPages();
    return augmented.contains(type);
  }

  /**
   * The statement with which a page would import a name that it only uses, if that comes from a
   * package of the repository. The page's own way decides, then that of most other pages, and then
   * what the packages export.
   */
  public synchronized Map<String, String> importsFor(
      Collection<String> names, Class<? extends OwnPackage> kind, String page) {
    List<? extends OwnPackage> packages = repository.packages(kind);
    Map<String, String> statements = new HashMap<>();
    if (packages.isEmpty()) {
      return statements;
    }
    readPages();
    List<Bindings.Binding> onPage = bindingsIn(page, kind);
    for (String name : names) {
      List<Bindings.Binding> here =
          onPage.stream().filter(each -> each.name().equals(name)).toList();
      List<Bindings.Binding> all =
          here.isEmpty() ? bindings.getOrDefault(List.of(kind, name), List.of()) : here;
      Map<String, Long> votes =
          all.stream()
              .filter(each -> packages.stream().anyMatch(own -> own.covers(each.module())))
              .collect(
                  Collectors.groupingBy(
                      Bindings.Binding::statement, TreeMap::new, Collectors.counting()));
      if (all.isEmpty()) {
        packages.stream()
            .flatMap(own -> exportOf(own, name).stream())
            .findFirst()
            .ifPresent(each -> statements.put(name, each));
      } else if (2 * votes.values().stream().mapToLong(Long::longValue).sum() > all.size()) {
        statements.put(
            name, Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey());
      }
    }
    return statements;
  }

  private Optional<String> exportOf(OwnPackage own, String name) {
    boolean isPackage =
        StringUtils.substringAfterLast("/" + own.name(), "/")
            .replace("-", "")
            .equalsIgnoreCase(name);
    if (own instanceof NpmPackage npm) {
      Path entry =
          npm.entries().getOrDefault(".", List.of()).stream()
              .map(Path::of)
              .findFirst()
              .orElse(null);
      if (entry == null) {
        return Optional.empty();
      }
      String clause =
          exported.computeIfAbsent(own, any -> scriptExports(entry, new HashSet<>())).contains(name)
              ? "{ " + name + " }"
              : !isPackage
                  ? ""
                  : DEFAULT_EXPORT.matcher(TextFile.textOrNothing(entry)).find()
                      ? name
                      : "* as " + name;
      return Optional.of(Bindings.script(name, clause, own.name()).statement())
          .filter(any -> !clause.isEmpty());
    }
    if (own.name().equals(name)) {
      return Optional.of("import " + name);
    }
    return Optional.of("from " + own.name() + " import " + name)
        .filter(
            any -> exported.computeIfAbsent(own, RepositoryIndex::pythonExports).contains(name));
  }

  private static Set<String> scriptExports(Path file, Set<Path> seen) {
    Set<String> names = new HashSet<>();
    if (seen.add(file.normalize()) && seen.size() < MOST_FILES) {
      EXPORTS
          .matcher(TextFile.textOrNothing(file))
          .results()
          .forEach(
              match -> {
                if (match.group(3) == null) {
                  names.addAll(
                      DeclaredNames.wordsIn(
                          ObjectUtils.firstNonNull(match.group(1), match.group(2))
                              .replaceAll("\\w++ as |//.*+", "")));
                } else {
                  String stem = match.group(3).replaceFirst("\\.[cm]?[jt]sx?$", "");
                  Stream.of(".ts", ".tsx", ".d.ts", ".js", "/index.ts", "/index.d.ts", "/index.js")
                      .map(ending -> new File(file.toFile().getParentFile(), stem + ending))
                      .filter(File::isFile)
                      .findFirst()
                      .ifPresent(each -> names.addAll(scriptExports(each.toPath(), seen)));
                }
              });
    }
    return names;
  }

  /**
   * What it defines, or takes from its own modules. A lower-case name from a whole package is
   * mostly a module.
   */
  private static Set<String> pythonExports(OwnPackage own) {
    String text =
        TextFile.textOrNothing(
            Files.isDirectory(own.source()) ? own.source().resolve("__init__.py") : own.source());
    Stream<String> imported =
        Bindings.inPython(
                text.replaceAll("(?m)^([ \\t]*+from )\\.(?=\\w)", "$1" + own.name() + "."))
            .stream()
            .filter(each -> each.module().startsWith(own.name() + "."))
            .map(Bindings.Binding::name);
    Stream<String> defined =
        Pattern.compile("(?m)^(?:async def|def|class) (\\w++)")
            .matcher(text)
            .results()
            .map(match -> match.group(1));
    return Stream.concat(imported, defined).collect(Collectors.toSet());
  }

  private static List<Bindings.Binding> bindingsIn(String page, Class<? extends OwnPackage> kind) {
    return kind.equals(NpmPackage.class) ? Bindings.inScript(page) : Bindings.inPython(page);
  }

  private void readPages() {
    if (hasReadPages) {
      return;
    }
    hasReadPages = true;
    Set<Class<? extends OwnPackage>> kinds =
        repository.packages().stream().map(OwnPackage::getClass).collect(Collectors.toSet());
    for (Path file : kinds.isEmpty() ? List.<Path>of() : filesIn(repository.top(), PAGE, false)) {
      String page = TextFile.textOrNothing(file);
      for (Class<? extends OwnPackage> kind : kinds) {
        // A page has one vote for each way in which it gets a name.
        bindingsIn(page, kind).stream()
            .distinct()
            .forEach(
                each ->
                    bindings
                        .computeIfAbsent(List.of(kind, each.name()), any -> new ArrayList<>())
                        .add(each));
      }
      AUGMENTATION
          .matcher(page)
          .results()
          .flatMap(each -> INTERFACE.matcher(each.group()).results())
          .forEach(each -> augmented.add(each.group(1)));
    }
  }

  private static List<Path> filesIn(Path folder, Pattern names, boolean onlySource) {
    try {
      return ProjectFiles.in(
              folder,
              (path, isFolder) ->
                  isFolder
                      ? onlySource && Repository.isAside(path.getFileName().toString())
                      : !names.matcher(path.getFileName().toString()).matches())
          .stream()
          .limit(MOST_FILES)
          .toList();
    } catch (IOException e) {
      LOG.log(Level.FINE, folder + " cannot be read", e);
      return List.of();
    }
  }
}
