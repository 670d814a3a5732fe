package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Runs one script against one server process, from {@code initialize} to {@code exit}. */
record ScriptRun(
    Script script, ScriptedEditor editor, StepRunner steps, Duration timeout, RunPrinter printer) {
  private static final Duration RETRY_PAUSE = Duration.ofMillis(100);

  void play() throws InterruptedException {
    String where = script.file().toString();
    try {
      editor.start();
      boolean skipping = false;
      for (Step step : script.steps()) {
        where = step.source().where();
        if (step.verb() == Verb.CASE) {
          printer.heading(step.argument().text());
          skipping = false;
        } else if (!skipping) {
          skipping = !tryStep(step);
          reportFaults(where);
        }
      }
      where = script.file().toString();
      editor.stop();
    } catch (StepFailure e) {
      printer.failure(where, String.valueOf(e.getMessage()));
    }
    reportFaults(where);
  }

  private void reportFaults(String where) {
    editor.takeFaults().forEach(fault -> printer.failure(where, fault));
  }

  /** Returns false if the step could not be run, so that the rest of its case is skipped. */
  private boolean tryStep(Step step) {
    try {
      Expectations expectations = new Expectations(step, editor.workspace());
      Outcome outcome = attemptUntilMet(step, expectations);
      printer.step(step, outcome.shown(), expectations.count());
      outcome.unmet().forEach(unmet -> printer.failure(unmet.source().where(), unmet.problem()));
      return true;
    } catch (StepFailure.ServerLost e) {
      printer.step(step, MissingNode.getInstance(), 0);
      throw e;
    } catch (StepFailure e) {
      printer.step(step, MissingNode.getInstance(), 0);
      printer.failure(step.source().where(), String.valueOf(e.getMessage()));
    } catch (ScriptException e) {
      printer.step(step, MissingNode.getInstance(), 0);
      printer.scriptError(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException | InvalidPathException e) {
      printer.scriptError(step.source().where() + ": " + e.getMessage());
    }
    return false;
  }

  private record Outcome(JsonNode shown, List<Expectations.Unmet> unmet) {}

  private Outcome attemptUntilMet(Step step, Expectations expectations) {
    boolean repeats = step.flag("eventually") || steps.waitsForPush(step);
    long deadline = System.nanoTime() + timeout.toNanos();
    Outcome outcome = attempt(step, expectations);
    while (repeats && !outcome.unmet().isEmpty() && System.nanoTime() - deadline < 0) {
      editor.connection().listen(RETRY_PAUSE);
      outcome = attempt(step, expectations);
    }
    return outcome;
  }

  private Outcome attempt(Step step, Expectations expectations) {
    Supplier<Buffer> document = () -> steps.currentFile.document(step);
    try {
      StepRunner.StepResult answer = steps.play(step);
      return new Outcome(answer.summary(), expectations.ofAnswer(answer, document));
    } catch (StepFailure.ErrorAnswer error) {
      return new Outcome(
          TextNode.valueOf(error.getMessage()), expectations.ofError(error, document));
    }
  }
}
