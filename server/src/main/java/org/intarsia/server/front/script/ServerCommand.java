package org.intarsia.server.front.script;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** How the server under test is started. It comes from the command line, never from a script. */
public record ServerCommand(List<String> words, boolean isIntarsia) {
  private static final Pattern WORD = Pattern.compile("([\"'])(.*?)\\1|\\S+");

  /** A command line, split at spaces outside quotes. No shell reads it. */
  public static ServerCommand other(String line) {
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

  Process start() {
    try {
      return new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new ScriptException(
          "`%s` cannot be started; give the path of a program, which `intarsia servers` shows for each child"
              .formatted(words.get(0)));
    }
  }
}
