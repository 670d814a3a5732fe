package org.intarsia.parsers.blocks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Prompt;

/**
 * A fence that shows an interactive session. Its commands are code; its prompts and output are not.
 */
public record Transcript(String language, Prompt prompt) {
  private static final int MAX_COMMAND_LINES = 100;

  /** At a prompt, a bare expression is how one asks for its value. */
  private static final Set<String> NOISE = Set.of("reportUnusedExpression", "B018", "B015");

  /** Finds one by its label, or by a prompt on the first line of a block of its language. */
  public static Optional<Transcript> of(String label, List<Line> lines, String text) {
    Prompt prompt = Languages.profile(label).prompt().orElse(null);
    if (prompt == null) {
      return Languages.ofPromptLabel(label)
          .map(profile -> new Transcript(profile.id(), profile.prompt().orElseThrow()));
    }
    return lines.stream()
        .map(line -> line.content(text))
        .filter(content -> !content.isBlank() && !content.startsWith("#"))
        .findFirst()
        .filter(content -> prompt.markLength(content) >= 0)
        .map(content -> new Transcript(label, prompt));
  }

  /** Nothing, if it is all output. */
  public Optional<Region.Builder> region(String text, List<Line> lines, String linePrefix) {
    List<String> contents = lines.stream().map(line -> line.content(text)).toList();
    if (contents.stream().allMatch(content -> prompt.markLength(content) < 0)) {
      return Optional.empty();
    }
    Region.Builder region =
        Region.in(text, language, lines.get(0).start())
            .wholeLines(linePrefix + prompt.mark() + " ")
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
          int marks =
              i == first
                  ? prompt.markLength(contents.get(i))
                  : prompt.continuationLength(contents.get(i));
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
    int marks = prompt.markLength(contents.get(first));
    if (marks < 0) {
      return first;
    }
    int end = first + 1;
    StringBuilder command = new StringBuilder(contents.get(first).substring(marks)).append('\n');
    for (; end < contents.size() && continues(command, contents.get(end), end - first); end++) {
      String content = contents.get(end);
      command
          .append(content.substring(Math.max(0, prompt.continuationLength(content))))
          .append('\n');
    }
    return end;
  }

  /**
   * The continuation mark is often left out, and may also start output, so the command has to tell.
   */
  private boolean continues(StringBuilder command, String next, int linesSoFar) {
    return (prompt.isContinuationSure() && prompt.continuationLength(next) >= 0)
        || (prompt.markLength(next) < 0
            && linesSoFar < MAX_COMMAND_LINES
            && prompt.goesOn().test(command.toString(), next));
  }
}
