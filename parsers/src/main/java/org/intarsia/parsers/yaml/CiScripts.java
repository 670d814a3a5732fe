package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.language.ShellScript;

/** Collects a region for each script in one CI file. */
final class CiScripts {
  private static final String SHELL = "shellscript";

  /** ShellCheck takes a name in capitals for an environment variable without being told. */
  private static final Pattern LOWER_CASE_NAME = Pattern.compile("(?=.*[a-z])[A-Za-z_]\\w*+");

  /** A step has no shebang, and the files that it sources are elsewhere or made by the job. */
  private static final Set<String> SHELL_NOISE = Set.of("SC2148", "SC1090", "SC1091");

  private final String text;
  private final List<Region> regions = new ArrayList<>();

  CiScripts(String text) {
    this.text = text;
  }

  /**
   * Adds a script, if the node is a scalar.
   *
   * @param variables mappings whose keys are in its environment
   * @param finish what else the region needs
   */
  void add(
      YamlNode script, String language, List<YamlNode> variables, Consumer<Region.Builder> finish) {
    Region.Builder region =
        script
            .scalar()
            .flatMap(scalar -> ScalarRegions.region(text, scalar, language))
            .orElse(null);
    if (region == null) {
      return;
    }
    if (language.equals(SHELL)) {
      region.ignoringDiagnostics(SHELL_NOISE).wrappedIn(exports(script.value(), variables), "");
    }
    finish.accept(region);
    regions.add(region.build());
  }

  private static String exports(String script, List<YamlNode> variables) {
    return ShellScript.read(script).variables().stream()
        .map(span -> span.in(script))
        .distinct()
        .filter(name -> variables.stream().anyMatch(mapping -> mapping.has(name)))
        .filter(LOWER_CASE_NAME.asMatchPredicate())
        .map(name -> "export " + name + "=\"${X}\"\n")
        .collect(Collectors.joining());
  }

  List<Region> inSourceOrder() {
    regions.sort(Comparator.comparingInt(region -> region.extent().start()));
    return regions;
  }
}
