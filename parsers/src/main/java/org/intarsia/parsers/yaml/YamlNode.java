package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * A YAML mapping, sequence or scalar. Asking for a key or value that is missing gives an empty
 * result, never null.
 */
record YamlNode(Map<String, YamlNode> members, List<YamlNode> items, Optional<ScalarEvent> scalar) {
  static final YamlNode MISSING = new YamlNode(Map.of(), List.of(), Optional.empty());

  static YamlNode collection() {
    return new YamlNode(new LinkedHashMap<>(), new ArrayList<>(), Optional.empty());
  }

  YamlNode get(String... keys) {
    YamlNode node = this;
    for (String key : keys) {
      node = node.members.getOrDefault(key, MISSING);
    }
    return node;
  }

  boolean has(String key) {
    return members.containsKey(key);
  }

  String value() {
    return scalar.map(ScalarEvent::getValue).orElse("");
  }

  /** Every scalar in it but the keys. */
  Stream<YamlNode> leaves() {
    return scalar.isPresent()
        ? Stream.of(this)
        : Stream.concat(members.values().stream(), items.stream()).flatMap(YamlNode::leaves);
  }
}
