package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.intarsia.server.front.setup.EditorSetup;
import org.intarsia.server.front.setup.SetupChange;
import org.intarsia.server.front.setup.SetupPaths;
import org.intarsia.server.front.setup.UnmergeableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "setup", description = "Prints or writes an editor's or agent's set-up.")
final class SetupCommand extends Subcommand {
  @Parameters(
      paramLabel = "EDITOR",
      description = "vscode, neovim, emacs, zed, helix or claude-code.")
  private String editor = "";

  @Option(names = "--write", description = "Merges it into the editor's files, with a backup.")
  private boolean write;

  @Override
  public Integer call() throws IOException {
    EditorSetup setup = EditorSetup.of(editor, paths()).orElseThrow(this::unknownEditor);
    if (write) {
      write(setup);
    } else {
      for (SetupChange change : setup.changes()) {
        tell("For " + change.file() + ":");
        print(change.merge().apply(""));
      }
      tell("With --write, this is merged in for you.");
    }
    tell(setup.nextStep());
    return ExitCode.CLEAN;
  }

  private void write(EditorSetup setup) throws IOException {
    try {
      if (!setup.write(this::print)) {
        print("It is set up already.");
      }
    } catch (UnmergeableException e) {
      throw new CommandFailure(
          e.getMessage() + "\nNothing was written. Without --write, the lines to add are printed.");
    }
  }

  private SetupPaths paths() {
    String root = System.getProperty("intarsia.root");
    if (root == null) {
      throw new CommandFailure("Run this through bin/intarsia, which says where Intarsia is.");
    }
    return new SetupPaths(Path.of(root).normalize(), invocation(), System.getProperty("os.name"));
  }

  private CommandFailure unknownEditor() {
    return new CommandFailure(
        "There is no set-up for `%s`. Choose one of %s, or have your editor run `intarsia --stdio`."
            .formatted(editor, String.join(", ", EditorSetup.EDITORS)));
  }
}
