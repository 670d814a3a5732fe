package org.intarsia.server.config;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.UnreadableFileException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns a TOML file into a layer, unchecked. */
final class TomlLayer {
  private static final int MAX_BYTES = 1 << 20;
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final Map<KeyPath, Integer> lines = new HashMap<>();

  private TomlLayer() {}

  /** A file that cannot be read or parsed gives an empty layer and a problem. */
  static Layer read(Path file, Consumer<ConfigProblem> problems) {
    try {
      TextFile saved = TextFile.read(file, MAX_BYTES);
      if (saved.isGuessed()) {
        String notice = "It is not UTF-8, and was read as Windows-1252. Save it as UTF-8.";
        problems.accept(new ConfigProblem(file, 0, notice, false));
      }
      String text = saved.text();
      TomlParseResult toml = Toml.parse(text.replace("\r\n", "\n").replace('\r', '\n'));
      if (!toml.hasErrors()) {
        TomlLayer reader = new TomlLayer();
        return new Layer(file, reader.table(toml, KeyPath.ROOT), reader.lines);
      }
      // Later errors mostly follow from the first.
      var first = toml.errors().get(0);
      problems.accept(
          new ConfigProblem(
              file, first.position().line(), "This is not TOML: " + first.getMessage(), true));
    } catch (UnreadableFileException e) {
      problems.accept(new ConfigProblem(file, 0, e.reason(), true));
    } catch (StackOverflowError e) {
      problems.accept(new ConfigProblem(file, 0, "Its values are nested too deeply.", true));
    }
    return Layer.empty(file);
  }

  private ObjectNode table(TomlTable table, KeyPath at) {
    ObjectNode node = NODES.objectNode();
    for (String name : table.keySet()) {
      List<String> path = List.of(name);
      node.set(
          name, value(requireNonNull(table.get(path)), at.then(name), table.inputPositionOf(path)));
    }
    return node;
  }

  private JsonNode value(Object value, KeyPath at, @Nullable TomlPosition position) {
    if (position != null) {
      lines.put(at, position.line());
    }
    if (value instanceof TomlTable table) {
      return table(table, at);
    } else if (value instanceof TomlArray array) {
      ArrayNode node = NODES.arrayNode();
      for (int index = 0; index < array.size(); index++) {
        node.add(value(array.get(index), at.then(index), array.inputPositionOf(index)));
      }
      return node;
    } else if (value instanceof Long number) {
      return number == number.intValue()
          ? NODES.numberNode(number.intValue())
          : NODES.numberNode(number.longValue());
    } else if (value instanceof Double number) {
      return NODES.numberNode(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    return NODES.textNode(value.toString());
  }
}
