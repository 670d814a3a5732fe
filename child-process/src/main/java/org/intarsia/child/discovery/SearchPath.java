package org.intarsia.child.discovery;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Folders in which programs are looked for, in order.
 *
 * @param extensions what is appended to a program's name: nothing, or on Windows one of PATHEXT
 */
public record SearchPath(List<Path> folders, List<String> extensions) {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  /** The absolute entries of PATH. A relative one would reach into whatever project is open. */
  public static SearchPath of(Map<String, String> env) {
    String extensions = variable(env, "PATHEXT", WINDOWS ? ".COM;.EXE;.BAT;.CMD" : "");
    return new SearchPath(
        entries(env).filter(Path::isAbsolute).toList(),
        List.of(extensions.toLowerCase(Locale.ROOT).split(";")));
  }

  /** Every entry of PATH, relative ones included. */
  static Stream<Path> entries(Map<String, String> env) {
    return Arrays.stream(variable(env, "PATH", "").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> parse(WINDOWS ? entry.replace("\"", "") : entry).stream());
  }

  /** The spelling of a variable's name in this environment; Windows has {@code Path}. */
  static String keyOf(Map<String, String> env, String name) {
    return WINDOWS
        ? env.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name)
        : name;
  }

  static Optional<Path> parse(String path) {
    try {
      return Optional.of(Path.of(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns a search path with other folders and the same extensions. */
  public SearchPath in(List<Path> otherFolders) {
    return new SearchPath(otherFolders, extensions);
  }

  public Optional<Path> find(String program) {
    return findAll(program).findFirst();
  }

  Stream<Path> findAll(String program) {
    return parse(program).stream()
        .flatMap(name -> folders.stream().map(folder -> folder.resolve(name)))
        .flatMap(file -> runnable(file).stream());
  }

  /** The file, or the file with one of the extensions, if it can be run. */
  Optional<Path> runnable(Path file) {
    String name = file.toString();
    boolean complete = extensions.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    return (complete ? Stream.of(file) : extensions.stream().map(each -> Path.of(name + each)))
        .filter(candidate -> Files.isRegularFile(candidate) && Files.isExecutable(candidate))
        .findFirst();
  }

  /** An environment like the given one, with these folders as its PATH. */
  public Map<String, String> setIn(Map<String, String> env) {
    Map<String, String> changed = new HashMap<>(env);
    changed.put(keyOf(env, "PATH"), value());
    return changed;
  }

  String value() {
    return folders.stream()
        .map(Path::toString)
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String variable(Map<String, String> env, String name, String otherwise) {
    return env.getOrDefault(keyOf(env, name), otherwise);
  }
}
