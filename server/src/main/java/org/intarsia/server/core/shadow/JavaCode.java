package org.intarsia.server.core.shadow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.files.TextFile;
import org.jspecify.annotations.Nullable;

/** The source folders of a Maven or Gradle project, and the classes in them. */
final class JavaCode implements OwnCode {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^[ \\t]*+package\\s++([\\w.]++)\\s*+;");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import ([a-z\\d_.]+)\\.([A-Z]\\w*+);");
  private static final Pattern FOR_TESTS =
      Pattern.compile("(?i:.*tests?|it|jmh|testFixtures|resources)");
  private static final Pattern SUPERTYPES = Pattern.compile("\\b(?:extends|implements)\\b");

  /** The packages that examples use without a word, the likeliest first. */
  private static final List<String> USUAL =
      List.of(
          "util",
          "io",
          "time",
          "nio.file",
          "util.function",
          "util.stream",
          "util.concurrent",
          "math",
          "net",
          "nio.charset");

  private final List<Path> roots;
  private final Map<String, Set<String>> classesByPackage = new HashMap<>();
  private final boolean hasAllLibraries;
  private @Nullable Map<String, Set<String>> imported;
  private final List<Path> sources = new ArrayList<>();

  /** The names of the files in other languages of the JVM. */
  private final Set<String> otherClasses;

  /** A folder's package tells where its source folder is, however the build names that. */
  JavaCode(List<Path> files, boolean hasAllLibraries) {
    this.hasAllLibraries = hasAllLibraries;
    otherClasses =
        files.stream()
            .map(Path::toString)
            .filter(each -> FilenameUtils.isExtension(each, "kt", "scala", "groovy"))
            .map(FilenameUtils::getBaseName)
            .collect(Collectors.toSet());
    Set<Path> found = new LinkedHashSet<>();
    Map<Path, String> packages = new HashMap<>();
    for (Path file : files) {
      String name = StringUtils.removeEnd(file.toFile().getName(), ".java");
      if (file.toString().endsWith(".java") && !name.contains("-")) {
        Path folder = file.resolveSibling("");
        String pack = packages.computeIfAbsent(folder, any -> packageOf(file));
        Path inner = Path.of(pack.replace('.', '/'));
        if (!pack.isEmpty() && folder.endsWith(inner)) {
          found.add(folder.resolve("../".repeat(inner.getNameCount())).normalize());
          sources.add(file);
          classesByPackage.computeIfAbsent(pack, any -> new HashSet<>()).add(name);
        }
      }
    }
    // Eclipse takes no source folder that holds another.
    roots =
        found.stream()
            .filter(
                root ->
                    found.stream()
                        .noneMatch(other -> !other.equals(root) && other.startsWith(root)))
            .toList();
  }

  /** Whether a folder holds tests or what a build has made, which no reader can import. */
  static boolean isAside(Path folder) {
    return (folder.resolveSibling("").endsWith("src")
            && FOR_TESTS.matcher(folder.toFile().getName()).matches())
        || (folder.endsWith("build")
            && Stream.of("build.gradle", "build.gradle.kts")
                .map(folder::resolveSibling)
                .anyMatch(Files::exists));
  }

  /** The package that the project's own sources import a class from, if they agree. */
  private synchronized Optional<String> importedFrom(String name) {
    if (imported == null) {
      imported =
          sources.stream()
              .flatMap(file -> IMPORT.matcher(TextFile.textOrNothing(file)).results())
              .collect(
                  Collectors.groupingBy(
                      each -> each.group(2),
                      Collectors.mapping(each -> each.group(1), Collectors.toSet())));
    }
    return Optional.ofNullable(imported.get(name))
        .filter(packs -> packs.size() == 1)
        .map(packs -> packs.iterator().next());
  }

  private static String packageOf(Path file) {
    Matcher declared = PACKAGE.matcher(TextFile.textOrNothing(file));
    return declared.find() ? declared.group(1) : "";
  }

  List<Path> roots() {
    return roots;
  }

  @Override
  public boolean holds(Path file) {
    return roots.stream().anyMatch(file::startsWith);
  }

  /** The classes of a project's examples, and its inner workings, are not what a page means. */
  @Override
  public Optional<String> importOf(String name) {
    List<String> own =
        classesByPackage.keySet().stream()
            .filter(pack -> classesByPackage.getOrDefault(pack, Set.of()).contains(name))
            .filter(
                pack ->
                    !pack.matches(
                        ".*\\b(?:internal|examples?|samples?|demos?|benchmarks?|metrics|tests?)\\b.*"))
            .toList();
    Stream<String> standard =
        USUAL.stream()
            .map(each -> "java." + each)
            .filter(
                pack ->
                    ClassLoader.getSystemResource((pack + "." + name).replace('.', '/') + ".class")
                        != null);
    return (own.size() == 1
            ? own.stream().findFirst()
            : own.isEmpty()
                ? standard.findFirst().or(() -> importedFrom(name))
                : Optional.<String>empty())
        .map(pack -> "import %s.%s;".formatted(pack, name));
  }

  /**
   * Another artifact may have a package below the project's, and a class that the source uses may
   * be generated.
   */
  @Override
  public boolean lacks(String importPath) {
    String pack = StringUtils.substringBeforeLast(importPath, ".");
    String name = StringUtils.substringAfterLast(importPath, ".");
    if (!name.matches("[A-Z]\\w*+")) {
      return classesByPackage.keySet().stream()
          .anyMatch(
              each ->
                  each.startsWith(pack + ".")
                      && Spelling.isSlipOf(name, each.substring(pack.length() + 1)));
    }
    Pattern use = Pattern.compile("(?m)^[^*/\\n]*?\\b" + name + "\\b");
    boolean hasMoved = classesByPackage.values().stream().anyMatch(each -> each.contains(name));
    return classesByPackage.containsKey(pack)
        && !otherClasses.contains(name)
        && (hasMoved
            || sources.stream()
                .map(TextFile::textOrNothing)
                .noneMatch(text -> text.contains(name) && use.matcher(text).find()));
  }

  @Override
  public boolean mayHaveMore(Path file, String name) {
    return mayHaveOverloads(file);
  }

  @Override
  public boolean mayHaveOverloads(Path file) {
    String text = TextFile.textOrNothing(file);
    return text.contains("import lombok.")
        || ((!hasAllLibraries || !otherClasses.isEmpty()) && SUPERTYPES.matcher(text).find());
  }
}
