package org.intarsia.server.config;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that lead from the top of a config to one value. A step into a list is its index. */
record KeyPath(List<String> steps) {
  static final KeyPath ROOT = new KeyPath(List.of());

  private static final Pattern BARE = Pattern.compile("[\\w-]+");

  KeyPath then(String step) {
    return new KeyPath(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  KeyPath then(int index) {
    return then(Integer.toString(index));
  }

  KeyPath parent() {
    return new KeyPath(steps.subList(0, steps.size() - 1));
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(step -> BARE.matcher(step).matches() ? step : TextNode.valueOf(step).toString())
        .collect(Collectors.joining("."));
  }
}
