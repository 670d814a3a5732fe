package org.intarsia.parsers.yaml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * A YAML mapping, sequence or scalar. Asking for a key or value that is missing gives an empty
 * result, never null. An alias is the very node of its anchor, so nodes are equal only to
 * themselves.
 */
final class YamlNode {
  static final YamlNode MISSING = new YamlNode(Map.of(), List.of(), null, "");

  private final Map<String, YamlNode> members;
  private final List<YamlNode> items;
  private final @Nullable ScalarEvent scalar;
  private final String tag;

  private YamlNode(
      Map<String, YamlNode> members,
      List<YamlNode> items,
      @Nullable ScalarEvent scalar,
      String tag) {
    this.members = members;
    this.items = items;
    this.scalar = scalar;
    this.tag = tag;
  }

  static YamlNode of(ScalarEvent scalar) {
    return new YamlNode(Map.of(), List.of(), scalar, "");
  }

  static YamlNode collection(String tag) {
    return new YamlNode(new LinkedHashMap<>(), new ArrayList<>(), null, tag);
  }

  Map<String, YamlNode> members() {
    return members;
  }

  List<YamlNode> items() {
    return items;
  }

  Optional<ScalarEvent> scalar() {
    return Optional.ofNullable(scalar);
  }

  /** That of a collection, such as GitLab's {@code !reference}, or nothing. */
  String tag() {
    return tag;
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
    return scalar == null ? "" : scalar.getValue();
  }

  /** Its items and the values of its members. A tag gives them a meaning of its own. */
  List<YamlNode> children() {
    return !tag.isEmpty() ? List.of() : members.isEmpty() ? items : List.copyOf(members.values());
  }

  /** Every scalar in it but the keys. */
  List<YamlNode> leaves() {
    return leaves(YamlNode::children, new HashSet<>());
  }

  /** The scalars that are reached by some rule, in order. No node in {@code seen} is entered. */
  List<YamlNode> leaves(Function<YamlNode, List<YamlNode>> inside, Set<YamlNode> seen) {
    List<YamlNode> leaves = new ArrayList<>();
    Deque<YamlNode> pending = new ArrayDeque<>(Set.of(this));
    while (!pending.isEmpty()) {
      YamlNode node = pending.pop();
      if (!seen.add(node)) {
        continue;
      }
      if (node.scalar != null) {
        leaves.add(node);
      }
      List<YamlNode> inner = inside.apply(node);
      for (int i = inner.size() - 1; i >= 0; i--) {
        pending.push(inner.get(i));
      }
    }
    return leaves;
  }
}
