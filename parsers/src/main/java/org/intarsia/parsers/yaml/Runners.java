package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The machines that one job of a GitHub workflow runs on: one for each entry of its matrix. */
final class Runners {
  /** GitHub's own limit. */
  private static final int MAX_JOBS = 256;

  private static final List<String> SYSTEMS = List.of("linux", "windows", "macos");
  private static final Pattern MATRIX_VALUE = Pattern.compile("matrix\\.[\\w.-]++");

  /**
   * One machine.
   *
   * @param system as {@code runner.os} gives it, in lower case
   * @param matrix its entry, or nothing if the matrix is not written out
   */
  record Runner(String system, Optional<Map<String, YamlNode>> matrix) {
    boolean isWindows() {
      return system.equals("windows");
    }

    /** The value of {@code runner.os} or {@code matrix.NAME} in lower case, if it is known. */
    Optional<String> valueOf(String path) {
      if (path.equals("runner.os")) {
        return Optional.of(system);
      }
      return matrix
          .filter(any -> MATRIX_VALUE.matcher(path).matches())
          .map(entry -> textOf(lookUp(entry, path)))
          .filter(value -> !value.contains("${{"));
    }
  }

  private final YamlNode job;
  private final List<Runner> all = new ArrayList<>();

  Runners(YamlNode job) {
    this.job = job;
    List<Map<String, YamlNode>> entries = entriesOf(job.get("strategy", "matrix"));
    entries.forEach(entry -> add(Optional.of(entry)));
    if (entries.isEmpty()) {
      add(Optional.empty());
    }
  }

  /** Whether only Windows can run a step. One for several systems has to suit bash too. */
  boolean areAllWindows(YamlNode step) {
    List<Runner> possible = all;
    for (YamlNode level : List.of(job, step)) {
      String condition = level.get("if").value();
      List<Runner> left =
          possible.stream().filter(runner -> Condition.mayHold(condition, runner)).toList();
      // A step that no runner of this job takes is still written for some system.
      if (left.isEmpty()
          && SYSTEMS.stream()
              .map(system -> new Runner(system, Optional.empty()))
              .allMatch(runner -> runner.isWindows() == Condition.mayHold(condition, runner))) {
        return true;
      }
      possible = left.isEmpty() ? possible : left;
    }
    return possible.stream().allMatch(Runner::isWindows);
  }

  /** Labels that do not tell the system may mean any. */
  private void add(Optional<Map<String, YamlNode>> entry) {
    String labels =
        MATRIX_VALUE
            .matcher(written(job.get("runs-on")))
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        entry.map(known -> textOf(lookUp(known, name.group()))).orElse("")))
            .toLowerCase(Locale.ROOT)
            .replace("ubuntu", "linux");
    List<String> named = SYSTEMS.stream().filter(labels::contains).toList();
    (named.isEmpty() ? SYSTEMS : named).forEach(system -> all.add(new Runner(system, entry)));
  }

  private static YamlNode lookUp(Map<String, YamlNode> entry, String path) {
    String[] names = path.split("\\.", -1);
    return entry
        .getOrDefault(names[1], YamlNode.MISSING)
        .get(Arrays.copyOfRange(names, 2, names.length));
  }

  private static String written(YamlNode node) {
    return node.leaves().stream().map(YamlNode::value).collect(Collectors.joining(" "));
  }

  private static String textOf(YamlNode node) {
    return written(node).toLowerCase(Locale.ROOT);
  }

  /** Nothing, if it is too large or an expression makes it. */
  private static List<Map<String, YamlNode>> entriesOf(YamlNode matrix) {
    List<Map<String, YamlNode>> entries = new ArrayList<>();
    Map<String, YamlNode> axes = new HashMap<>(matrix.members());
    axes.keySet().removeAll(List.of("include", "exclude"));
    if (matrix.get("include").scalar().isPresent()
        || matrix.get("include").items().size() > MAX_JOBS) {
      return List.of();
    }
    for (Map.Entry<String, YamlNode> axis : axes.entrySet()) {
      List<Map<String, YamlNode>> before = entries.isEmpty() ? List.of(Map.of()) : entries;
      // A list that an expression gives has one value here, which is not known.
      List<YamlNode> values =
          axis.getValue().items().isEmpty() ? List.of(axis.getValue()) : axis.getValue().items();
      if ((long) before.size() * values.size() > MAX_JOBS) {
        return List.of();
      }
      entries = new ArrayList<>();
      for (Map<String, YamlNode> entry : before) {
        for (YamlNode value : values) {
          Map<String, YamlNode> longer = new HashMap<>(entry);
          longer.put(axis.getKey(), value);
          entries.add(longer);
        }
      }
    }
    for (YamlNode excluded : matrix.get("exclude").items()) {
      entries.removeIf(entry -> agree(entry, excluded, excluded.members().keySet().stream()));
    }
    // An addition joins each entry whose own values it leaves as they are, or else is a new one.
    List<Map<String, YamlNode>> original = List.copyOf(entries);
    for (YamlNode included : matrix.get("include").items()) {
      List<Map<String, YamlNode>> joined =
          original.stream()
              .filter(entry -> agree(entry, included, axes.keySet().stream().filter(included::has)))
              .toList();
      joined.forEach(entry -> entry.putAll(included.members()));
      if (joined.isEmpty()) {
        entries.add(included.members());
      }
    }
    return entries;
  }

  private static boolean agree(Map<String, YamlNode> entry, YamlNode other, Stream<String> keys) {
    return keys.allMatch(
        key -> written(entry.getOrDefault(key, YamlNode.MISSING)).equals(written(other.get(key))));
  }
}
