package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.intarsia.server.front.script.ScriptRunner.Detail;
import org.intarsia.server.front.script.ScriptRunner.Verdict;

/** Prints one script's run, and counts what failed. */
final class RunPrinter {
  private static final int MAX_LINES = 12;
  private static final int MAX_COLUMNS = 400;

  private final Consumer<String> out;
  private final Detail detail;
  private String heldBack = "";
  private String heading = "";
  private int checks;
  private int failures;
  private boolean broken;

  RunPrinter(Consumer<String> out, Detail detail) {
    this.out = out;
    this.detail = detail;
  }

  static String brief(JsonNode answer) {
    List<String> lines = JsonTrees.lines(answer);
    String more = lines.size() > MAX_LINES ? "\n… " + (lines.size() - MAX_LINES) + " more" : "";
    return lines.stream()
            .limit(MAX_LINES)
            .map(line -> line.length() > MAX_COLUMNS ? line.substring(0, MAX_COLUMNS) + "…" : line)
            .collect(Collectors.joining("\n"))
        + more;
  }

  void heading(String title) {
    heading = "\n# " + title + "\n";
    if (detail != Detail.FAILURES) {
      printHeldBack();
    }
  }

  void step(Step step, JsonNode answer, int expectations) {
    checks += expectations;
    heldBack = step.title() + "\n";
    if (!answer.isMissingNode()) {
      String shown =
          detail == Detail.WHOLE_ANSWERS
              ? String.join("\n", JsonTrees.lines(answer))
              : brief(answer);
      heldBack += (shown.isEmpty() ? "(nothing)" : shown).indent(4);
    }
    if (detail != Detail.FAILURES) {
      printHeldBack();
    }
  }

  void failure(String where, String problem) {
    failures++;
    printHeldBack();
    print("FAILED " + where + ": " + problem.replace("\n", "\n    "));
  }

  void scriptError(String problem) {
    broken = true;
    printHeldBack();
    print("ERROR " + problem);
  }

  private void printHeldBack() {
    print(heading + heldBack);
    heading = "";
    heldBack = "";
  }

  private void print(String text) {
    text.lines().forEach(out);
  }

  /** Prints the last line. */
  Verdict finish(Path script) {
    if (failures > 0) {
      // A step that cannot run is most often the result of an earlier failure.
      print("\n" + script + ": " + failures + " failed");
      return Verdict.FAILED;
    }
    if (broken) {
      print("\n" + script + ": could not be run to its end");
      return Verdict.UNFINISHED;
    }
    if (detail != Detail.FAILURES) {
      print("\n" + script + ": passed, " + checks + (checks == 1 ? " check" : " checks"));
    }
    return Verdict.PASSED;
  }
}
