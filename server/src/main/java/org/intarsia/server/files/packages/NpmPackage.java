package org.intarsia.server.files.packages;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.Jsonc;
import org.intarsia.server.files.TextFile;

/**
 * An npm package, with the source of each entry point. Its manifest mostly names built files, which
 * may be missing or out of date.
 *
 * @param entries for each subpath, such as {@code .} or {@code ./icons/*}, the files that it may
 *     mean. There are none if its source was not found.
 * @param isClosed whether {@code exports} keeps all other subpaths from being imported
 */
public record NpmPackage(
    String name,
    Path source,
    Map<String, List<String>> entries,
    boolean isClosed,
    boolean isPrivate)
    implements OwnPackage {
  private static final Pattern BUILD_FOLDERS =
      Pattern.compile(
          "^(?:(?:dist|distribution|build|out|output|lib|esm?|es\\d+|[cm]js|commonjs|umd|module|types|typings|dts|src|source)(?:[-_][\\w-]+)?/)+");
  private static final Pattern NEVER_SOURCE = Pattern.compile("(?:dist|build|out)[^/]*/.*");
  private static final Pattern OTHER_KIND = Pattern.compile(".*\\.(?![cm]?[jt]sx?$)\\w+");
  private static final List<String> SOURCE_FOLDERS = List.of("src/", "source/", "lib/", "");
  private static final List<String> TYPED =
      List.of(".ts", ".tsx", ".mts", ".cts", "/index.ts", "/index.tsx");
  private static final List<String> DECLARED = List.of(".d.ts", ".d.mts", ".d.cts", "/index.d.ts");
  private static final List<String> UNTYPED =
      List.of(".js", ".jsx", ".mjs", ".cjs", "/index.js", "/index.jsx", "/index.mjs");

  /**
   * There is none if the folder has no manifest with a name, or none of its entry points has a
   * source.
   */
  static Optional<NpmPackage> in(Path folder) {
    JsonNode written = manifest(folder.resolve("package.json"));
    JsonNode manifest = Json.merged(written.path("publishConfig"), written);
    JsonNode exports = manifest.path("exports");
    boolean isClosed = !exports.isMissingNode() && !exports.isNull();
    Map<String, List<String>> targets = new LinkedHashMap<>();
    if (exports.propertyStream().anyMatch(each -> each.getKey().startsWith("."))) {
      exports.forEachEntry((subpath, target) -> targets.put(subpath, texts(target)));
    } else {
      targets.put(
          ".",
          Stream.of("source", "types", "typings", "exports", "module", "main")
              .flatMap(key -> texts(manifest.path(key)).stream())
              .toList());
    }
    if (!isClosed) {
      targets.put("./*", List.of("*"));
      targets.put("./dist/*", List.of("dist/*"));
    }
    Map<String, List<String>> entries = new LinkedHashMap<>();
    targets.forEach((subpath, files) -> entries.put(subpath, sourcesOf(folder, subpath, files)));
    boolean hasSource =
        entries.entrySet().stream()
            .anyMatch(
                each -> !each.getValue().isEmpty() && (isClosed || each.getKey().equals(".")));
    return Optional.of(
            new NpmPackage(
                manifest.path("name").asText(),
                folder,
                entries,
                isClosed,
                manifest.path("private").asBoolean()))
        .filter(found -> hasSource && !found.name.isEmpty());
  }

  /** The entries in the form of TypeScript's option {@code paths}. */
  public Map<String, List<String>> paths() {
    Map<String, List<String>> paths = new LinkedHashMap<>();
    entries.forEach((subpath, files) -> paths.put(name + subpath.substring(1), files));
    paths
        .entrySet()
        .removeIf(
            each -> each.getValue().isEmpty() || StringUtils.countMatches(each.getKey(), '*') > 1);
    return paths;
  }

  @Override
  public boolean covers(String module) {
    return (module + "/").startsWith(name + "/");
  }

  @Override
  public boolean lacks(String module) {
    String subpath = "." + StringUtils.substringBefore(module.substring(name.length()), "?");
    List<String> fitting = entries.keySet().stream().filter(each -> fits(subpath, each)).toList();
    boolean mayBeBuilt =
        OTHER_KIND.matcher(subpath).matches()
            || BUILD_FOLDERS.matcher(StringUtils.removeStart(subpath, "./") + "/").lookingAt();
    return fitting.isEmpty()
        || (!mayBeBuilt
            && fitting.stream()
                .allMatch(
                    each ->
                        each.contains("*") && !entries.getOrDefault(each, List.of()).isEmpty()));
  }

  private static boolean fits(String subpath, String entry) {
    String[] ends = entry.split("\\*", 2);
    return ends.length == 1
        ? subpath.equals(entry) || (entry.endsWith("/") && subpath.startsWith(entry))
        : subpath.startsWith(ends[0]) && subpath.endsWith(ends[1]);
  }

  /**
   * TypeScript comes first, then types that are written by hand, then JavaScript, and last what is
   * built.
   */
  private static List<String> sourcesOf(Path folder, String subpath, List<String> targets) {
    List<String> named =
        targets.stream()
            .filter(each -> !OTHER_KIND.matcher(each).matches())
            .map(
                each ->
                    StringUtils.removeStart(each, "./")
                        .replaceFirst("(?:\\.d)?\\.[cm]?[jt]sx?$|/$", ""))
            .toList();
    if (named.isEmpty() && !targets.isEmpty()) {
      return List.of();
    }
    // A build puts its output into folders of its own, and adds words such as `.min` to the names.
    List<String> unbuilt =
        Stream.concat(
                named.stream()
                    .map(
                        each ->
                            BUILD_FOLDERS
                                .matcher(each)
                                .replaceFirst("")
                                .replaceFirst("\\.[^/]*$", "")),
                subpath.equals(".")
                    ? Stream.of("index", "main")
                    : Stream.of(StringUtils.removeStart(subpath, "./")))
            .distinct()
            .toList();
    List<String> stems =
        Stream.concat(
                named.stream().filter(each -> !NEVER_SOURCE.matcher(each).matches()),
                unbuilt.stream().flatMap(stem -> SOURCE_FOLDERS.stream().map(each -> each + stem)))
            .distinct()
            .toList();
    String top = folder.toString().replace(File.separatorChar, '/') + "/";
    Stream<String> candidates =
        Stream.of(
                withEndings(stems, TYPED),
                withEndings(stems, DECLARED),
                withEndings(sourceFirst(stems), UNTYPED),
                withEndings(named, DECLARED),
                withEndings(named, UNTYPED))
            .flatMap(each -> each)
            .distinct();
    if (!subpath.contains("*")) {
      return candidates
          .map(each -> top + each)
          .filter(each -> new File(each).isFile())
          .limit(1)
          .toList();
    }
    return Stream.concat(candidates, stems.stream())
        .filter(each -> StringUtils.countMatches(each, '*') == 1)
        .map(each -> top + each)
        .filter(
            each ->
                new File(
                        StringUtils.substringBeforeLast(
                            StringUtils.substringBefore(each, "*"), "/"))
                    .isDirectory())
        .toList();
  }

  /** JavaScript in {@code lib} is built if {@code src} has the same. */
  private static List<String> sourceFirst(List<String> stems) {
    return stems.stream().sorted(Comparator.comparing(each -> each.startsWith("lib/"))).toList();
  }

  private static Stream<String> withEndings(List<String> stems, List<String> endings) {
    return stems.stream().flatMap(stem -> endings.stream().map(ending -> stem + ending));
  }

  /** Every path in a target of {@code exports}, under whatever conditions. */
  private static List<String> texts(JsonNode target) {
    return target.isTextual()
        ? List.of(target.asText())
        : target.valueStream().flatMap(each -> texts(each).stream()).toList();
  }

  private static JsonNode manifest(Path file) {
    try {
      return Jsonc.tree(TextFile.textOrNothing(file));
    } catch (IOException e) {
      return Json.object();
    }
  }
}
