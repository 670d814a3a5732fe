package org.intarsia.server.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads and checks config, and remembers the last good state of each file. A broken file stands as
 * that state, or if it never had one, as those of its keys that are right. Not thread-safe.
 */
final class LayerReader {
  /** Keys that editors put beside ours. */
  private static final List<String> EDITORS_OWN = List.of("trusted", "trace");

  /** A layer that is fit for use, and what was wrong with its source. */
  record Checked(Layer layer, List<ConfigProblem> problems) {}

  private final Path userHome;
  private final Map<Path, Checked> read = new HashMap<>();
  private final Map<Path, Layer> lastGood = new HashMap<>();

  LayerReader(Path userHome) {
    this.userHome = userHome;
  }

  Checked file(Path file) {
    return read.computeIfAbsent(file, this::readFile);
  }

  Checked fromEditor(@Nullable JsonNode settings) {
    Layer layer = Layer.empty(null);
    if (settings instanceof ObjectNode table) {
      JsonNode ours = table.get("intarsia") instanceof ObjectNode section ? section : table;
      layer = layer.withTree(ours.<ObjectNode>deepCopy().remove(EDITORS_OWN));
    }
    return check(layer, new ArrayList<>());
  }

  /** Makes the next use of each file read it again. */
  void forget() {
    read.clear();
    lastGood.keySet().removeIf(file -> !Files.exists(file));
  }

  private Checked readFile(Path file) {
    List<ConfigProblem> problems = new ArrayList<>();
    Checked checked = check(TomlLayer.read(file, problems::add), problems);
    if (problems.stream().noneMatch(ConfigProblem::isError)) {
      lastGood.put(file, checked.layer());
    }
    return new Checked(lastGood.getOrDefault(file, checked.layer()), checked.problems());
  }

  private Checked check(Layer layer, List<ConfigProblem> problems) {
    Layer good = LocalPaths.resolve(Schema.check(layer, problems::add), userHome);
    return new Checked(good, List.copyOf(problems));
  }
}
