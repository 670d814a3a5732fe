package org.intarsia.server.config;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The way from the top of a config to one value. A step into a list is its index. */
record Key(List<String> steps) {
  static final Key ROOT = new Key(List.of());

  private static final Pattern BARE = Pattern.compile("[\\w-]+");

  Key then(String step) {
    return new Key(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  Key then(int index) {
    return then(Integer.toString(index));
  }

  Key parent() {
    return new Key(steps.subList(0, steps.size() - 1));
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(step -> BARE.matcher(step).matches() ? step : TextNode.valueOf(step).toString())
        .collect(Collectors.joining("."));
  }
}
