package org.intarsia.server.core.shadow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.shadow.Pom.Dependency;
import org.intarsia.server.files.TextFile;

/**
 * The jars that a project's build files name, and those that they need in turn, as far as Maven or
 * Gradle has downloaded them. Of several versions the nearest to the project counts.
 */
final class JavaLibraries {
  private static final int MOST = 1000;
  private static final Pattern SAFE = Pattern.compile("\\w[\\w.+-]*+");
  private static final Pattern NUMBER = Pattern.compile("\\d++");

  private final Path maven;
  private final Path gradle;
  private final Map<Path, Optional<Pom>> poms = new HashMap<>();
  private final Map<Pom, Map<String, Dependency>> managed = new HashMap<>();
  private final List<Path> jars = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  private JavaLibraries(Invocation invocation) {
    Path home = invocation.userHome();
    String settings =
        TextFile.textOrNothing(home.resolve(".m2/settings.xml")).replaceAll("(?s)<!--.*?-->", "");
    String chosen =
        StringUtils.substringBetween(settings, "<localRepository>", "</localRepository>");
    maven =
        home.resolve(
            chosen == null
                ? ".m2/repository"
                : chosen.strip().replace("${user.home}", home.toString()));
    gradle =
        invocation
            .absoluteFolderIn("GRADLE_USER_HOME")
            .orElse(home.resolve(".gradle"))
            .resolve("caches/modules-2/files-2.1");
  }

  /** Reads the build files among those of a project. */
  static JavaLibraries of(List<Path> files, Invocation invocation) {
    JavaLibraries libraries = new JavaLibraries(invocation);
    Set<String> own = new HashSet<>();
    List<Dependency> direct = new ArrayList<>();
    for (Path file : files) {
      direct.addAll(GradleBuild.dependenciesIn(file));
      if (file.endsWith("pom.xml")) {
        libraries
            .pomAt(file)
            .ifPresent(
                pom -> {
                  own.add(pom.key());
                  direct.addAll(libraries.dependenciesOf(pom));
                });
      }
    }
    direct.sort(Comparator.comparing(each -> each.scope().equals("test")));
    libraries.collect(direct, own);
    return libraries;
  }

  List<Path> jars() {
    return jars;
  }

  /** The libraries that the project's main code names and that were not found. */
  List<String> missing() {
    return missing;
  }

  private void collect(List<Dependency> direct, Set<String> seen) {
    List<Dependency> queue = new ArrayList<>(direct);
    for (int i = 0; i < queue.size() && jars.size() < MOST; i++) {
      Dependency next = queue.get(i);
      if (seen.add(next.key())) {
        Optional<Path> jar = locate(next, "jar");
        Optional<Pom> pom = locate(next, "pom").flatMap(this::pomAt);
        jar.ifPresent(jars::add);
        if (jar.isEmpty() && pom.isEmpty() && i < direct.size() && !next.scope().equals("test")) {
          missing.add(next.key());
        }
        pom.stream()
            .flatMap(each -> dependenciesOf(each).stream())
            .filter(each -> !each.isOptional() && each.scope().matches("|compile|runtime"))
            .forEach(queue::add);
      }
    }
  }

  private List<Dependency> dependenciesOf(Pom pom) {
    return pom.dependencies().stream()
        .map(
            each -> {
              Dependency set = managedBy(pom).getOrDefault(each.key(), each);
              return new Dependency(
                  each.group(),
                  each.artifact(),
                  StringUtils.defaultIfEmpty(each.version(), set.version()),
                  StringUtils.defaultIfEmpty(each.scope(), set.scope()),
                  each.isOptional());
            })
        .toList();
  }

  private Map<String, Dependency> managedBy(Pom pom) {
    Map<String, Dependency> versions = managed.get(pom);
    if (versions == null) {
      versions = new HashMap<>();
      // It is noted first, so that imports in a circle end.
      managed.put(pom, versions);
      List<Dependency> listed = pom.managed();
      for (Dependency each : listed) {
        versions.putIfAbsent(each.key(), each);
      }
      for (Dependency each : listed) {
        if (each.scope().equals("import")) {
          locate(each, "pom")
              .flatMap(this::pomAt)
              .map(this::managedBy)
              .map(Map::copyOf)
              .orElse(Map.of())
              .forEach(versions::putIfAbsent);
        }
      }
    }
    return versions;
  }

  private Optional<Pom> pomAt(Path file) {
    return poms.computeIfAbsent(file, any -> Pom.read(file, parent -> locate(parent, "pom")));
  }

  /**
   * The file of that version, or else of the newest that is there, which a build may have chosen.
   */
  private Optional<Path> locate(Dependency library, String extension) {
    if (!SAFE.matcher(library.group()).matches() || !SAFE.matcher(library.artifact()).matches()) {
      return Optional.empty();
    }
    return Stream.of(
            maven.resolve(library.group().replace('.', '/')), gradle.resolve(library.group()))
        .flatMap(group -> Manifests.entriesOf(group.resolve(library.artifact())))
        .sorted(
            Comparator.comparing((Path each) -> each.toFile().getName().equals(library.version()))
                .thenComparing(
                    each ->
                        NUMBER
                            .matcher(each.toFile().getName())
                            .replaceAll(number -> StringUtils.leftPad(number.group(), 12)))
                .reversed())
        .flatMap(
            version ->
                // Gradle keeps each file in a folder that is named for its hash.
                Stream.concat(Stream.of(version), Manifests.entriesOf(version))
                    .map(
                        each ->
                            each.resolve(
                                library.artifact()
                                    + "-"
                                    + version.getFileName()
                                    + "."
                                    + extension)))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
