package org.intarsia.server.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.batch.Formatter;
import org.intarsia.server.client.GuessedEncoding;
import org.intarsia.server.client.Rewrite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Formats the embedded code of files, in place.")
final class FormatCommand extends FilesCommand {
  private static final int WIDEST_INDENT = 16;

  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders; this folder with --changed or --since.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--check", description = "Only names the files that would change.")
  private boolean check;

  @Option(names = "--diff", description = "Only prints the changes, as a patch.")
  private boolean diff;

  @Option(
      names = "--indent",
      paramLabel = "WIDTH",
      description =
          "Spaces for each level, where a server has no setting of its own; 2 by default.")
  private int indent = 2;

  @Override
  public Integer call() throws IOException {
    if (indent < 1 || indent > WIDEST_INDENT) {
      throw new CommandFailure("--indent must be from 1 to " + WIDEST_INDENT + ".");
    }
    if (paths.isEmpty() && !takesOnlyChanges()) {
      throw new CommandFailure("Name the files to format, or `.` for this folder.");
    }
    Formatter formatter = new Formatter(problems, indent);
    int files = run(paths, formatter);
    List<Rewrite> rewrites =
        formatter.rewrites().stream()
            .map(this::withoutRiskyEdits)
            .filter(Rewrite::changesAnything)
            .toList();
    boolean writes = !check && !diff;
    for (Rewrite rewrite : rewrites) {
      if (writes) {
        write(rewrite);
      } else if (diff) {
        printDiff(rewrite.diff());
      } else {
        print(rewrite.source().name());
      }
    }
    formatter.leftAlone(writes).forEach(this::tell);
    if (!reportProblems()) {
      return ExitCode.FAILED;
    }
    tell(
        "%s of %s %s."
            .formatted(
                rewrites.size(), counted(files, "file"), writes ? "changed" : "would change"));
    return writes || rewrites.isEmpty() ? ExitCode.CLEAN : ExitCode.FINDINGS;
  }

  private Rewrite withoutRiskyEdits(Rewrite formatted) {
    Path folder = requireNonNull(formatted.source().path().getParent());
    return GuessedEncoding.withoutRiskyEdits(
        formatted, configFor(folder).parser(), problems.skipped()::add);
  }

  private void write(Rewrite rewrite) {
    try {
      Rewrite.writeAll(List.of(rewrite));
      tell("Formatted " + rewrite.source().name());
    } catch (IOException e) {
      problems.failures().add(String.valueOf(e.getMessage()));
    }
  }

  /** A patch is written byte for byte, but a terminal is not sent control characters. */
  private void printDiff(String patch) throws IOException {
    Terminal terminal = options().terminal();
    String shown =
        terminal.isInteractive() ? Terminal.printable(patch.replace("\r\n", "\n")) : patch;
    terminal.out().write(shown.getBytes(UTF_8));
  }
}
