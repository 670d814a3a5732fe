package org.intarsia.server.script;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.cli.ExitCode;
import org.intarsia.server.cli.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intarsia script FILE…}. */
@Command(
    name = "script",
    description = "Runs scripted requests against the server, and checks the expected answers.")
public final class ScriptCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Each gets a server of its own.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--server",
      paramLabel = "COMMAND",
      description = "Drives this language server instead. Quote a word that holds spaces.")
  private @Nullable String server;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a step may take: 60, or 600 with --install.")
  private @Nullable Integer timeout;

  @Option(names = "--whole", description = "Prints answers whole, not their first lines.")
  private boolean whole;

  @Override
  public Integer call() throws IOException, InterruptedException {
    int worst = ExitCode.CLEAN;
    try {
      // A slip in the last script is reported before the first one runs.
      for (Script script : files.stream().map(Script::read).toList()) {
        worst = Math.max(worst, play(script));
      }
    } catch (ScriptException e) {
      warn(String.valueOf(e.getMessage()));
      return ExitCode.FAILED;
    }
    return worst;
  }

  private int play(Script script) throws IOException, InterruptedException {
    ServerCommand command =
        server == null
            ? ServerCommand.intarsia(options().asArguments())
            : ServerCommand.other(server);
    Duration limit = limit();
    Report report = new Report(this::print, detail());
    try (Workspace workspace = Workspace.of(script);
        Editor editor = new Editor(script.client(), workspace, command.start(), limit)) {
      new Run(script, editor, command, limit, report).play();
    }
    return report.finish(script.file());
  }

  private Duration limit() {
    int seconds = requireNonNullElse(timeout, invocation().install() ? 600 : 60);
    if (seconds < 1) {
      throw new ScriptException("--timeout must be 1 or more");
    }
    return Duration.ofSeconds(seconds);
  }

  private Report.Detail detail() {
    if (options().isQuiet()) {
      return Report.Detail.FAILURES;
    }
    return whole ? Report.Detail.WHOLE_ANSWERS : Report.Detail.BRIEF_ANSWERS;
  }
}
