package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intarsia.server.batch.Baseline;
import org.intarsia.server.batch.Checker;
import org.intarsia.server.batch.Finding;
import org.intarsia.server.batch.Fixer;
import org.intarsia.server.batch.MachineReports;
import org.intarsia.server.batch.Severity;
import org.intarsia.server.batch.SkippedBlock;
import org.intarsia.server.batch.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reports what is wrong in the embedded code of files.")
final class CheckCommand extends FilesCommand {
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB
  }

  @Parameters(paramLabel = "PATH", description = "Files and folders; this folder by default.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, sarif or github.")
  private Format format = Format.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "The least that gives exit code 1: error (the default), warning, info or hint.")
  private Severity failOn = Severity.ERROR;

  @Option(
      names = "--affected",
      description = "Only changed files, and those whose code may use one.")
  private boolean affected;

  @Option(names = "--hints", description = "Shows hints too, such as unknown names in examples.")
  private boolean hints;

  @Option(
      names = "--skipped",
      description = "Lists the blocks that were not checked, each with its reason.")
  private boolean listsSkipped;

  @Option(
      names = "--strict",
      description = "Gives exit code 2 if a language has no server or a file is skipped.")
  private boolean strict;

  @Option(names = "--fix", description = "First writes the safe fixes of what it would show.")
  private boolean fix;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Leaves out the findings that this file lists.")
  private @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Lists the findings in this file, and shows none.")
  private @Nullable Path newBaseline;

  @Override
  boolean takesAffected() {
    return affected;
  }

  @Override
  public Integer call() throws IOException {
    if (newBaseline != null && !coversEveryFile()) {
      throw new CommandFailure(
          "--write-baseline needs every file. Leave out --changed, --since and --shard.");
    }
    UnaryOperator<List<Finding>> newOnly =
        baseline == null || newBaseline != null
            ? UnaryOperator.identity()
            : new Baseline(baseline).readFilter();
    Checker checker = new Checker(this::configFor, problems);
    Fixer fixer =
        new Fixer(this::configFor, problems, all -> worthShowing(newOnly.apply(all)), checker);
    int files = run(paths, fix ? fixer : checker);
    if (fix) {
      fixer.summary().forEach(this::tell);
    }
    List<Finding> all = checker.findings();
    List<Finding> findings = newOnly.apply(all);
    if (newBaseline == null) {
      show(findings, checker);
    }
    if (!reportProblems() || !reportUnchecked()) {
      warn("The check is not complete.");
      return ExitCode.FAILED;
    } else if (newBaseline != null) {
      new Baseline(newBaseline).write(worthShowing(all));
      tell("Wrote " + counted(worthShowing(all).size(), "finding") + " to " + newBaseline + ".");
      return ExitCode.CLEAN;
    }
    tell(summary(files, checker, findings, all.size() - findings.size()));
    return findings.stream().anyMatch(finding -> finding.severity().isAtLeast(failOn))
        ? ExitCode.FINDINGS
        : ExitCode.CLEAN;
  }

  private void show(List<Finding> findings, Checker checker) throws IOException {
    switch (format) {
      case JSON ->
          print(MachineReports.withBlocks(MachineReports.json(findings, problems), checker));
      case SARIF -> print(MachineReports.sarif(worthShowing(findings), problems));
      case GITHUB -> worthShowing(findings).forEach(each -> print(MachineReports.github(each)));
      case TEXT -> worthShowing(findings).forEach(each -> print(TextReport.of(each)));
    }
    // Stdout of the other formats is for a program.
    for (SkippedBlock block :
        listsSkipped || strict ? checker.skipped() : List.<SkippedBlock>of()) {
      if (format == Format.TEXT && listsSkipped) {
        print(block.describe());
      } else {
        warn(block.describe());
      }
    }
  }

  private boolean showsHints() {
    return hints || failOn == Severity.HINT;
  }

  private List<Finding> worthShowing(List<Finding> findings) {
    return findings.stream()
        .filter(each -> showsHints() || each.severity() != Severity.HINT)
        .toList();
  }

  /** Names the languages that have no server, and returns false if {@code --strict} fails. */
  private boolean reportUnchecked() {
    Consumer<String> say = strict ? this::warn : this::tell;
    if (!problems.unchecked().isEmpty()) {
      say.accept(
          "Not checked, for lack of a server: " + String.join(", ", problems.unchecked()) + ".");
    }
    return !strict || (problems.unchecked().isEmpty() && problems.skipped().isEmpty());
  }

  private String summary(int files, Checker checker, List<Finding> findings, int inBaseline) {
    List<String> parts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      long count = findings.stream().filter(finding -> finding.severity() == severity).count();
      boolean hidden = severity == Severity.HINT && !showsHints() && format != Format.JSON;
      if (count > 0 || severity == Severity.ERROR) {
        parts.add(
            counted(count, severity == Severity.INFO ? "note" : severity.label())
                + (hidden ? " (see --hints)" : ""));
      }
    }
    if (inBaseline > 0) {
      parts.add(inBaseline + " in the baseline");
    }
    int skipped = checker.skipped().size();
    return "Checked "
        + counted(files, "file")
        + ": "
        + String.join(", ", parts)
        + ". "
        + counted(checker.checkedBlocks(), "block")
        + " checked, "
        + skipped
        + " skipped"
        + (skipped > 0 && !listsSkipped ? " (see --skipped)." : ".");
  }
}
