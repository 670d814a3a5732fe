package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.language.ShellScript;

/** Collects a region for each script in one CI file. */
final class CiScripts {
  static final String SHELL = "shellscript";

  /** ShellCheck takes a name in capitals for an environment variable without being told. */
  private static final Pattern LOWER_CASE_NAME = Pattern.compile("(?=.*[a-z])[A-Za-z_]\\w*+");

  /** A step has no shebang, and the files that it sources are elsewhere or made by the job. */
  private static final Set<String> SHELL_NOISE = Set.of("SC2148", "SC1090", "SC1091");

  /** "Use {@code cd … || exit}", which ShellCheck itself leaves out under {@code set -e}. */
  private static final Set<String> UNCHECKED_FAILURE = Set.of("SC2164");

  private final String text;
  private final Set<YamlNode> added = new HashSet<>();
  private final List<Region> regions = new ArrayList<>();

  CiScripts(String text) {
    this.text = text;
  }

  /**
   * How a runner starts a script.
   *
   * @param isPosix the shell is {@code sh}, which lacks much that bash has
   * @param stopsOnError a command that fails ends the script, as with {@code set -e}
   */
  record Interpreter(String language, boolean isPosix, boolean stopsOnError) {}

  /**
   * Adds a script, if the node is a scalar that no alias has brought here before.
   *
   * @param isSet whether a variable has a value when it starts
   * @param finish what else the region needs
   */
  void add(
      YamlNode script,
      Interpreter interpreter,
      Predicate<String> isSet,
      Consumer<Region.Builder> finish) {
    Region.Builder region =
        script
            .scalar()
            .filter(scalar -> added.add(script))
            .flatMap(scalar -> ScalarRegions.region(text, scalar, interpreter.language))
            .orElse(null);
    if (region == null) {
      return;
    }
    if (interpreter.language.equals(SHELL)) {
      region
          .ignoringDiagnostics(SHELL_NOISE)
          .ignoringDiagnostics(interpreter.stopsOnError ? UNCHECKED_FAILURE : Set.of())
          .wrappedIn(
              (interpreter.isPosix ? "#!/bin/sh\n" : "") + exports(script.value(), isSet), "");
    }
    finish.accept(region);
    regions.add(region.build());
  }

  private static String exports(String script, Predicate<String> isSet) {
    return ShellScript.read(script).variables().stream()
        .map(span -> span.in(script))
        .distinct()
        .filter(isSet)
        .filter(LOWER_CASE_NAME.asMatchPredicate())
        .map(name -> "export " + name + "=\"${X}\"\n")
        .collect(Collectors.joining());
  }

  List<Region> inSourceOrder() {
    regions.sort(Comparator.comparingInt(region -> region.extent().start()));
    return regions;
  }
}
