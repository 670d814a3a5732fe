package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** A value in a script, which knows the file and line that it came from. */
record YamlValue(Path file, int line, Node node) {

  static YamlValue read(Path file) {
    LoadSettings settings = LoadSettings.builder().setSchema(new CoreSchema()).build();
    try (Reader reader = new YamlUnicodeReader(Files.newInputStream(file))) {
      return new Compose(settings)
          .composeReader(reader)
          .map(root -> new YamlValue(file, lineOf(root.getStartMark()), root))
          .orElseThrow(() -> new ScriptException(file + ":1: the script is empty; add `steps:`"));
    } catch (MarkedYamlEngineException e) {
      throw new ScriptException(
          file + ":" + lineOf(e.getProblemMark()) + ": not valid YAML: " + e.getProblem());
    } catch (NoSuchFileException e) {
      throw new ScriptException(file + ": no such file");
    } catch (IOException | YamlEngineException e) {
      throw new ScriptException(file + ": cannot be read as YAML: " + e.getMessage());
    }
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  String where() {
    return file + ":" + line;
  }

  ScriptException error(String problem) {
    return new ScriptException(where() + ": " + problem);
  }

  boolean isNull() {
    return node.getTag().equals(Tag.NULL);
  }

  boolean isMap() {
    return node instanceof MappingNode;
  }

  String text() {
    if (node instanceof ScalarNode scalar && !isNull()) {
      return scalar.getValue();
    }
    throw error("expected text here; put it in quotes if it starts with { or [, or holds \": \"");
  }

  String oneOf(Collection<String> choices) {
    if (!choices.contains(text())) {
      throw error("`" + text() + "` is not one of: " + String.join(", ", choices));
    }
    return text();
  }

  boolean flag() {
    if (!node.getTag().equals(Tag.BOOL)) {
      throw error("expected true or false");
    }
    return Boolean.parseBoolean(text());
  }

  int count() {
    if (!(node instanceof ScalarNode scalar) || !scalar.getValue().matches("[1-9]\\d{0,8}")) {
      throw error("expected a number from 1");
    }
    return Integer.parseInt(text());
  }

  List<YamlValue> list() {
    if (!(node instanceof SequenceNode sequence)) {
      throw error("expected a list, each item after \"- \"");
    }
    return sequence.getValue().stream().map(item -> inner(item, item)).toList();
  }

  /** The entries in order. Each value has the line of its key. */
  Map<String, YamlValue> map() {
    if (!(node instanceof MappingNode mapping)) {
      throw error("expected `key: value` pairs");
    }
    Map<String, YamlValue> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      YamlValue key = inner(entry.getKeyNode(), entry.getKeyNode());
      if (entries.put(key.text(), inner(entry.getKeyNode(), entry.getValueNode())) != null) {
        throw key.error("`" + key.text() + "` is given twice; is a \"- \" missing before it?");
      }
    }
    return entries;
  }

  private YamlValue inner(Node start, Node value) {
    if (value.isRecursive()) {
      throw error("an alias cannot stand inside the value that it names");
    }
    return new YamlValue(file, lineOf(start.getStartMark()), value);
  }

  Optional<YamlValue> get(String key) {
    return Optional.ofNullable(map().get(key));
  }

  void allowOnly(Collection<String> keys) {
    map()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                throw value.error("unknown key `" + key + "`; use: " + String.join(", ", keys));
              }
            });
  }

  ObjectNode object() {
    if (json() instanceof ObjectNode object) {
      return object;
    }
    throw error("expected `key: value` pairs");
  }

  JsonNode json() {
    return json(value -> TextNode.valueOf(value.text()));
  }

  JsonNode json(Function<YamlValue, JsonNode> ofText) {
    if (isMap()) {
      ObjectNode object = Json.object();
      map().forEach((key, value) -> object.set(key, value.json(ofText)));
      return object;
    } else if (node instanceof SequenceNode) {
      return Json.array(list().stream().map(item -> item.json(ofText)).toList());
    } else if (isNull()) {
      return NullNode.instance;
    } else if (node.getTag().equals(Tag.BOOL)) {
      return BooleanNode.valueOf(flag());
    } else if (node.getTag().equals(Tag.INT) && text().matches("-?\\d{1,18}")) {
      return LongNode.valueOf(Long.parseLong(text()));
    } else if (node.getTag().equals(Tag.FLOAT) && text().matches(".*\\d.*")) {
      return DoubleNode.valueOf(Double.parseDouble(text()));
    }
    return ofText.apply(this);
  }

  Optional<String> choice(String key, Collection<String> choices) {
    return get(key).map(value -> value.oneOf(choices));
  }
}
