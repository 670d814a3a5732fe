package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.Project;
import org.intarsia.server.tools.Toolbox;
import picocli.CommandLine.Option;

/** The base of {@code mcp} and {@code call}, which offer the tools of one project. */
abstract class ProjectCommand extends Subcommand {
  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "The project, which paths cannot leave; this folder by default.")
  private Path root = HERE;

  final Project project(Project.Access access) throws IOException {
    if (!Files.isDirectory(root)) {
      throw new CommandFailure("--root " + root + ": There is no such folder.");
    }
    configFor(folderOf(root));
    return new Project(root, invocation(), access);
  }

  final List<Command<?, ?>> commandsOf(Project project) throws IOException {
    List<Command<?, ?>> commands =
        Toolbox.of(project, configs().jars(), options().commandLine("script"));
    tellProblems();
    return commands;
  }
}
