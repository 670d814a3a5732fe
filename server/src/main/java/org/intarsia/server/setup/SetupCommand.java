package org.intarsia.server.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.cli.CommandFailure;
import org.intarsia.server.cli.ExitCode;
import org.intarsia.server.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code intarsia setup EDITOR}. */
@Command(name = "setup", description = "Prints or writes an editor's or agent's set-up.")
public final class SetupCommand extends Subcommand {
  @Parameters(
      paramLabel = "EDITOR",
      description = "vscode, neovim, emacs, zed, helix or claude-code.")
  private String editor = "";

  @Option(names = "--write", description = "Merges it into the editor's files, with a backup.")
  private boolean write;

  @Override
  public Integer call() throws IOException {
    EditorSetup setup = EditorSetup.of(editor, places()).orElseThrow(this::unknownEditor);
    if (write) {
      write(setup);
    } else {
      for (Change change : setup.changes()) {
        tell("For " + change.file() + ":");
        print(change.merge().apply(""));
      }
      tell("With --write, this is merged in for you.");
    }
    tell(setup.remainder());
    return ExitCode.CLEAN;
  }

  /** Every file is worked out first, so that a broken one leaves the others as they are. */
  private void write(EditorSetup setup) throws IOException {
    List<Rewrite> rewrites = new ArrayList<>();
    for (Change change : setup.changes()) {
      Rewrite.plan(change).ifPresent(rewrites::add);
    }
    for (Rewrite rewrite : rewrites) {
      print(rewrite.write());
    }
    if (rewrites.isEmpty()) {
      print("It is set up already.");
    }
  }

  private Places places() {
    String root = System.getProperty("intarsia.root");
    if (root == null) {
      throw new CommandFailure("Run this through bin/intarsia, which says where Intarsia is.");
    }
    return new Places(Path.of(root).normalize(), invocation(), System.getProperty("os.name"));
  }

  private CommandFailure unknownEditor() {
    return new CommandFailure(
        "There is no set-up for `%s`. Choose one of %s, or have your editor run `intarsia --stdio`."
            .formatted(editor, String.join(", ", EditorSetup.EDITORS)));
  }
}
