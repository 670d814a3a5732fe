package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.shell.Interpreter;

/** Collects a region for each script in one CI file. */
final class CiScripts {

  private final String text;
  private final Set<YamlNode> added = new HashSet<>();
  private final List<Region> regions = new ArrayList<>();

  CiScripts(String text) {
    this.text = text;
  }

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
            .flatMap(scalar -> ScalarRegions.region(text, scalar, interpreter.language()))
            .orElse(null);
    if (region == null) {
      return;
    }
    finish.accept(interpreter.runs(region, isSet));
    regions.add(region.build());
  }

  List<Region> inSourceOrder() {
    regions.sort(Comparator.comparingInt(region -> region.extent().start()));
    return regions;
  }
}
