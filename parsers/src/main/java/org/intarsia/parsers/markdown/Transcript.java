package org.intarsia.parsers.markdown;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.language.PythonTokens;
import org.intarsia.parsers.language.ShellScript;
import org.intarsia.parsers.lexing.Lines;

/** A session at a prompt. Its commands are code; its prompts and output are not. */
enum Transcript {
  SHELL("shellscript", "$", ">"),
  PYTHON("python", ">>>", "...");

  private static final Map<String, Transcript> BY_LABEL =
      Map.of(
          "console", SHELL,
          "shell-session", SHELL,
          "shellsession", SHELL,
          "sh-session", SHELL,
          "bash-session", SHELL,
          "terminal", SHELL,
          "pycon", PYTHON,
          "python-repl", PYTHON,
          "doctest", PYTHON);

  /** At a prompt, a bare expression is how one asks for its value. */
  private static final Set<String> NOISE = Set.of("reportUnusedExpression", "B018", "B015");

  /** What a shell shows before its prompt: a virtual environment, or a user and a folder. */
  private static final Pattern BEFORE_PROMPT =
      Pattern.compile(
          "(?:\\([\\w.-]++\\) ?)?+(?:\\[?[\\w.-]++@[\\w.-]++(?:[: ][\\w~/.-]++)?+]? ?)?+");

  private final String language;
  private final String prompt;
  private final String continuation;

  Transcript(String language, String prompt, String continuation) {
    this.language = language;
    this.prompt = prompt;
    this.continuation = continuation;
  }

  /** By its label, or by a prompt on the first line of a shell or Python block. */
  static Optional<Transcript> of(String language, List<Line> lines, String text) {
    for (Transcript kind : values()) {
      if (kind.language.equals(language)) {
        return lines.stream()
            .map(line -> line.content(text))
            .filter(content -> !content.isBlank() && !content.startsWith("#"))
            .findFirst()
            .filter(content -> lengthOf(kind.prompt, content) >= 0)
            .map(content -> kind);
      }
    }
    return Optional.ofNullable(BY_LABEL.get(language));
  }

  /** Nothing, if it is all output. */
  Optional<Region.Builder> region(String text, List<Line> lines, String linePrefix) {
    List<String> contents = lines.stream().map(line -> line.content(text)).toList();
    if (contents.stream().allMatch(content -> lengthOf(prompt, content) < 0)) {
      return Optional.empty();
    }
    Region.Builder region =
        Region.in(text, language, lines.get(0).start())
            .wholeLines(linePrefix + prompt + " ")
            .ignoringDiagnostics(NOISE)
            .without(Feature.FORMATTING);
    for (int first = 0; first < lines.size(); ) {
      int end = endOfCommand(contents, first);
      // A command that is shown failing is wrong on purpose.
      boolean isCode =
          end > first
              && !(end < lines.size()
                  && contents.get(end).stripLeading().startsWith("Traceback ("));
      for (int i = first; i < Math.max(end, first + 1); i++) {
        if (isCode) {
          int marks = lengthOf(i == first ? prompt : continuation, contents.get(i));
          lines.get(i).without(Math.max(0, marks)).addTo(region);
        } else {
          region.skip(lines.get(i).start(), lines.get(i).end());
        }
      }
      first = Math.max(end, first + 1);
    }
    return Optional.of(region);
  }

  /** The line after the command that starts on a line; that line itself if it is output. */
  private int endOfCommand(List<String> contents, int first) {
    int marks = lengthOf(prompt, contents.get(first));
    if (marks < 0) {
      return first;
    }
    int end = first + 1;
    StringBuilder command = new StringBuilder(contents.get(first).substring(marks)).append('\n');
    for (; end < contents.size() && continues(command, contents.get(end), end - first); end++) {
      String content = contents.get(end);
      command.append(content.substring(Math.max(0, lengthOf(continuation, content)))).append('\n');
    }
    return end;
  }

  private boolean continues(StringBuilder command, String next, int linesSoFar) {
    if (this == PYTHON && lengthOf(continuation, next) >= 0) {
      return true;
    }
    // The mark is often left out, and a shell's also starts output, so the command has to tell.
    int maxLines = 100;
    return lengthOf(prompt, next) < 0
        && linesSoFar < maxLines
        && (this == PYTHON
            ? isOpenPython(command.toString(), next)
            : !ShellScript.read(command.toString()).closers().isEmpty());
  }

  private static boolean isOpenPython(String command, String next) {
    boolean hasBody = command.lines().findFirst().orElse("").stripTrailing().endsWith(":");
    return command.endsWith("\\\n")
        || (hasBody && next.startsWith("  "))
        || !PythonTokens.read(command).repairs().isEmpty();
  }

  /** How much of a line is the prompt with its indentation and its space, or -1. */
  private static int lengthOf(String mark, String content) {
    int start = Lines.afterBlanks(content, 0);
    if (mark.equals(SHELL.prompt)) {
      Matcher place = BEFORE_PROMPT.matcher(content).region(start, content.length());
      start = place.lookingAt() ? place.end() : start;
    }
    int end = start + mark.length();
    if (!content.startsWith(mark, start)) {
      return -1;
    }
    return end == content.length() ? end : content.charAt(end) == ' ' ? end + 1 : -1;
  }
}
