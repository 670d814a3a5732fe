package org.intarsia.child.discovery;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How to start a language server that was found.
 *
 * @param command the absolute path of the program, then its arguments
 * @param env variables to add: those of its config, and a PATH that also reaches its tools
 */
public record Launch(List<String> command, Map<String, String> env) {
  public Launch with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(env);
    changed.put(variable, value);
    return new Launch(command, Map.copyOf(changed));
  }

  public Launch withArgument(String argument) {
    return new Launch(Stream.concat(command.stream(), Stream.of(argument)).toList(), env);
  }

  /** Returns a copy whose PATH begins with this folder. */
  public Launch searchingFirst(Path folder) {
    SearchPath path = SearchPath.of(env);
    List<Path> folders = Stream.concat(Stream.of(folder), path.folders().stream()).toList();
    return new Launch(command, path.in(folders).setIn(env));
  }
}
