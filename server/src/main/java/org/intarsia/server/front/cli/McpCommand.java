package org.intarsia.server.front.cli;

import static org.intarsia.server.front.cli.ServeOptions.LAST_PORT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.commands.Project;
import org.intarsia.server.commands.Registry;
import org.intarsia.server.front.mcp.HttpTransport;
import org.intarsia.server.front.mcp.MetaTools;
import org.intarsia.server.front.mcp.StdioTransport;
import org.intarsia.server.front.mcp.ToolServer;
import org.intarsia.server.front.network.AccessControl;
import org.intarsia.server.tools.Toolbox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "mcp", description = "Serves an agent over the Model Context Protocol.")
final class McpCommand extends ProjectCommand {

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description =
          "Serves on this loopback port, not stdio, with the token in "
              + AccessControl.TOKEN_VARIABLE
              + " or a new one.")
  private @Nullable Integer port;

  @Option(names = "--read-only", description = "Writes no file and runs no script.")
  private boolean readOnly;

  @Option(
      names = "--lazy",
      description = "Lists only search, describe and call, which reach the other tools.")
  private boolean lazy;

  @Option(
      names = "--disable",
      paramLabel = "GROUP",
      split = ",",
      description =
          "Leaves out the tools of check, navigate, edit, dot, scripts, or a jar's group.")
  private List<String> disabled = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Project project =
        project(readOnly ? Project.Access.READ_ONLY : Project.Access.READ_WRITE)) {
      Registry tools = MetaTools.withBatch(enabledIn(project));
      ToolServer server = new ToolServer(lazy ? MetaTools.lazy(tools) : tools);
      if (port == null) {
        StdioTransport.serve(server, options().terminal().in(), options().terminal().out());
      } else {
        listen(server, port);
      }
    }
    return ExitCode.CLEAN;
  }

  private Registry enabledIn(Project project) throws IOException {
    var commands = commandsOf(project);
    Set<String> groups = new LinkedHashSet<>(Toolbox.GROUPS);
    commands.forEach(command -> groups.add(command.group()));
    for (String group : disabled) {
      if (!groups.contains(group)) {
        throw new CommandFailure(
            "--disable: There is no group `" + group + "`. " + Spelling.advice(group, groups));
      }
    }
    return new Registry(
        project, commands.stream().filter(command -> !disabled.contains(command.group())).toList());
  }

  /** Serves until the process is ended. */
  private void listen(ToolServer server, int onPort) throws InterruptedException {
    if (onPort < 0 || onPort > LAST_PORT) {
      throw new CommandFailure("--http takes a port up to " + LAST_PORT + ", or 0 for a free one.");
    }
    AccessControl access = new AccessControl(invocation().env(), List.of());
    try {
      String url = new HttpTransport(server, access).listen(onPort);
      String token = access.newToken().orElse("in " + AccessControl.TOKEN_VARIABLE);
      warn("Listening on " + url + " with the token " + token);
    } catch (IOException e) {
      throw new CommandFailure(
          "Port %s cannot be used: %s. Give another, or 0 for a free one."
              .formatted(onPort, e.getMessage()));
    }
    new CountDownLatch(1).await();
  }
}
