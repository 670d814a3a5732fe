package org.intarsia.server.front.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.front.script.ScriptException;
import org.intarsia.server.front.script.ScriptRunner;
import org.intarsia.server.front.script.ScriptRunner.Detail;
import org.intarsia.server.front.script.ServerCommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "script",
    description = "Runs scripted requests against the server, and checks the expected answers.")
final class ScriptCommand extends Subcommand {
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
    try {
      ServerCommand command =
          server == null
              ? new ServerCommand(options().commandLine("--stdio"), true)
              : ServerCommand.other(server);
      return switch (new ScriptRunner(command, limit(), detail(), this::print).play(files)) {
        case PASSED -> ExitCode.CLEAN;
        case FAILED -> ExitCode.FINDINGS;
        case UNFINISHED -> ExitCode.FAILED;
      };
    } catch (ScriptException e) {
      warn(String.valueOf(e.getMessage()));
      return ExitCode.FAILED;
    }
  }

  private Duration limit() {
    int seconds = requireNonNullElse(timeout, invocation().install() ? 600 : 60);
    if (seconds < 1) {
      throw new CommandFailure("--timeout must be 1 or more.");
    }
    return Duration.ofSeconds(seconds);
  }

  private Detail detail() {
    if (options().isQuiet()) {
      return Detail.FAILURES;
    }
    return whole ? Detail.WHOLE_ANSWERS : Detail.BRIEF_ANSWERS;
  }
}
