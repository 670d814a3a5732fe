package org.intarsia.server.script;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.intarsia.server.cli.Main;

/** How the server under test is started. It comes from the command line, never from a script. */
record ServerCommand(List<String> words, boolean isIntarsia) {
  private static final Pattern WORD = Pattern.compile("([\"'])(.*?)\\1|\\S+");

  /** This very program, on the same Java and with the options that the launcher gave it. */
  static ServerCommand intarsia(List<String> arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    words.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "--stdio"));
    words.addAll(arguments);
    return new ServerCommand(words, true);
  }

  /** A command line, split at spaces outside quotes. No shell reads it. */
  static ServerCommand other(String line) {
    List<String> words =
        WORD.matcher(line)
            .results()
            .map(word -> requireNonNullElse(word.group(2), word.group()))
            .toList();
    if (words.isEmpty()) {
      throw new ScriptException("--server needs a command, such as \"ruff server\"");
    }
    return new ServerCommand(words, false);
  }

  Process start() throws IOException {
    return new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
