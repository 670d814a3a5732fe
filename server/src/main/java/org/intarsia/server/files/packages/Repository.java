package org.intarsia.server.files.packages;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;

/** A repository and the packages that it publishes, be they at its top or in a workspace. */
public record Repository(Path top, List<OwnPackage> packages) {
  private static final Pattern INSTALLED =
      Pattern.compile("/(?:node_modules|site-packages|dist-packages|typeshed[^/]*)/");
  private static final int DEEPEST = 4;

  /** A child waits for this search before it starts. */
  private static final int MOST_FOLDERS = 2000;

  private static final List<String> PYTHON_MANIFESTS =
      List.of("pyproject.toml", "setup.py", "setup.cfg");
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)\\..*|_*(?:tests?|testing|e2e|specs?|fixtures?|mocks?|examples?|samples?|demos?|playgrounds?|templates?|benchmarks?|docs?|docs_src|scripts|node_modules|dist|build|target|vendor|venv|site-packages|pycache)_*");

  /** Reads the disk. The nearest package of a name wins, and a published one over a private one. */
  public static Repository around(Path folder) {
    Path top = topOf(folder);
    List<OwnPackage> found = new ArrayList<>();
    Set<Path> projects =
        new LinkedHashSet<>(Ancestors.of(folder).takeWhile(each -> each.startsWith(top)).toList());
    if (hasManifest(top) || Files.exists(top.resolve(".git"))) {
      projects.addAll(foldersBelow(top));
    }
    for (Path project : projects) {
      if (Files.isRegularFile(project.resolve("package.json"))) {
        NpmPackage.in(project).ifPresent(found::add);
      }
      if (isPython(project)) {
        found.addAll(PythonPackage.in(project));
      }
    }
    found.sort(Comparator.comparing(each -> each instanceof NpmPackage npm && npm.isPrivate()));
    Set<List<Object>> names = new HashSet<>();
    return new Repository(
        top,
        found.stream().filter(each -> names.add(List.of(each.getClass(), each.name()))).toList());
  }

  public <T extends OwnPackage> List<T> packages(Class<T> kind) {
    return packages.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The package whose source a file is. One that is installed inside it is no part of it. */
  public Optional<OwnPackage> holding(Path file) {
    return packages.stream()
        .filter(
            each ->
                file.startsWith(each.source())
                    && !each.source().relativize(file).toString().contains("node_modules"))
        .max(Comparator.comparingInt(each -> each.source().getNameCount()));
  }

  /** Whether a file is of a package that a project has installed. */
  public static boolean isInstalled(Path file) {
    return INSTALLED.matcher(file.toString().replace('\\', '/')).find();
  }

  /** Whether a folder of this name holds what a project keeps beside its packages. */
  static boolean isAside(String name) {
    return ASIDE.matcher(name).matches();
  }

  /** In the order of their names. A folder that cannot be read has none. */
  static List<Path> entriesOf(Path folder) {
    String[] names = folder.toFile().list();
    return names == null
        ? List.of()
        : Stream.of(names).sorted().flatMap(name -> resolve(folder, name).stream()).toList();
  }

  private static Optional<Path> resolve(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A home folder may be under git too, but is no project. */
  private static Path topOf(Path folder) {
    Path home = Path.of(System.getProperty("user.home"));
    List<Path> above =
        Ancestors.unshared(folder).takeWhile(each -> !home.startsWith(each)).toList();
    return above.stream()
        .filter(each -> Files.exists(each.resolve(".git")))
        .findFirst()
        .or(() -> above.stream().filter(Repository::hasManifest).reduce((inner, outer) -> outer))
        .orElse(folder);
  }

  private static boolean hasManifest(Path folder) {
    return isPython(folder) || Files.isRegularFile(folder.resolve("package.json"));
  }

  private static boolean isPython(Path folder) {
    return PYTHON_MANIFESTS.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  /** The upper ones come first. No package is looked for in the source of another. */
  private static List<Path> foldersBelow(Path top) {
    List<Path> folders = new ArrayList<>(List.of(top));
    for (int i = 0; i < folders.size() && folders.size() < MOST_FOLDERS; i++) {
      Path folder = folders.get(i);
      boolean isSource = folder.endsWith("src") && !folder.equals(top.resolve("src"));
      if (folder.getNameCount() - top.getNameCount() < DEEPEST
          && !isSource
          && !Files.exists(folder.resolve("__init__.py"))) {
        entriesOf(folder).stream()
            .filter(
                each ->
                    !isAside(each.getFileName().toString())
                        && Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
            .forEach(folders::add);
      }
    }
    return folders;
  }
}
