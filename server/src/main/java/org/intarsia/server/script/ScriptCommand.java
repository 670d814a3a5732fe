package org.intarsia.server.script;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code intarsia script FILE…}. */
@Command(
    name = "script",
    description = "Runs scripted requests against the server, and checks the expected answers.")
public final class ScriptCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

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
      description = "How long a step may take (default: ${DEFAULT-VALUE}).")
  private int timeout = 60;

  @Override
  public Integer call() throws InterruptedException {
    CommandLine commandLine = requireNonNull(spec).commandLine();
    if (timeout < 1) {
      throw new CommandLine.ParameterException(commandLine, "--timeout must be 1 or more");
    }
    int worst = Report.PASSED;
    try {
      // A slip in the last script is reported before the first one runs.
      for (Script script : files.stream().map(Script::read).toList()) {
        worst =
            Math.max(
                worst, play(script, new Report(commandLine.getOut(), Report.Detail.BRIEF_ANSWERS)));
      }
    } catch (ScriptException | IOException e) {
      commandLine.getErr().println(e.getMessage());
      return Report.COULD_NOT_RUN;
    }
    return worst;
  }

  private int play(Script script, Report report) throws IOException, InterruptedException {
    ServerCommand command = ServerCommand.other(requireNonNull(server));
    Duration limit = Duration.ofSeconds(timeout);
    try (Workspace workspace = Workspace.of(script);
        Editor editor = new Editor(script.client(), workspace, command.start(), limit)) {
      new Run(script, editor, command, limit, report).play();
    }
    return report.finish(script.file());
  }
}
