package org.intarsia.server.front.script;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Plays script files, each against a server process of its own.
 *
 * @param timeout how long a step may take
 * @param out takes each line that is printed
 */
public record ScriptRunner(
    ServerCommand server, Duration timeout, Detail detail, Consumer<String> out) {
  /** How much of a run is printed. */
  public enum Detail {
    FAILURES,
    BRIEF_ANSWERS,
    WHOLE_ANSWERS
  }

  /** How a run ended, from the best to the worst. */
  public enum Verdict {
    PASSED,
    FAILED,
    UNFINISHED
  }

  /**
   * Returns the worst verdict.
   *
   * @throws ScriptException before any script is played, if one cannot be read or the server cannot
   *     be started
   */
  public Verdict play(List<Path> files) throws IOException, InterruptedException {
    Verdict worst = Verdict.PASSED;
    for (Script script : files.stream().map(Script::read).toList()) {
      worst = ObjectUtils.max(worst, play(script));
    }
    return worst;
  }

  private Verdict play(Script script) throws IOException, InterruptedException {
    RunPrinter printer = new RunPrinter(out, detail);
    try (Workspace workspace = Workspace.of(script);
        ScriptedEditor editor =
            new ScriptedEditor(script.client(), workspace, server.start(), timeout)) {
      new ScriptRun(script, editor, new StepRunner(editor, server), timeout, printer).play();
    }
    return printer.finish(script.file());
  }
}
