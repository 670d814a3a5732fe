package org.intarsia.parsers.buildfiles;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.shell.Interpreter;

/** Follows the shell and the variables through the stages of a Dockerfile. */
final class Stages {
  private static final Pattern FROM = Pattern.compile("(\\S++)(?:\\s++as\\s++(\\S++))?");
  private static final Pattern WINDOWS = Pattern.compile("windows|nanoserver");
  private static final Pattern VARIABLE = Pattern.compile("(?<!\\S)\\w++");

  private final Host host;

  /** By the name of the stage. One has none if the language of its shell is not known. */
  private final Map<String, Optional<Interpreter>> shells = new HashMap<>();

  /** Those of all stages so far, since a stage may inherit them. */
  private final Set<String> variables = new HashSet<>();

  private String stage = "";

  Stages(Host host) {
    this.host = host;
  }

  Optional<Interpreter> shell() {
    return shells.getOrDefault(stage, Optional.of(Interpreter.SH));
  }

  /** Docker itself passes on the addresses of proxies. */
  boolean isSet(String name) {
    return variables.contains(name) || name.endsWith("_proxy");
  }

  void follow(Instruction instruction) {
    String arguments = instruction.arguments();
    switch (instruction.name()) {
      case "FROM" -> start(arguments.toLowerCase(Locale.ROOT));
      case "SHELL" ->
          shells.put(
              stage, Interpreter.of(StringUtils.replaceChars(arguments, "[\",]", "    "), host));
      case "ARG", "ENV" ->
          VARIABLE.matcher(arguments).results().forEach(name -> variables.add(name.group()));
      default -> {}
    }
  }

  private void start(String arguments) {
    Matcher from = FROM.matcher(arguments);
    if (from.lookingAt()) {
      stage = from.group(1);
      Optional<Interpreter> inherited =
          WINDOWS.matcher(stage).find() && !shells.containsKey(stage)
              ? Interpreter.of("cmd", host)
              : shell();
      stage = Objects.toString(from.group(2), "");
      shells.put(stage, inherited);
    }
  }
}
