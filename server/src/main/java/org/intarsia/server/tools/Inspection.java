package org.intarsia.server.tools;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.server.batch.Checker;
import org.intarsia.server.batch.Finding;
import org.intarsia.server.batch.RunProblems;
import org.intarsia.server.batch.Severity;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.Project;
import org.jspecify.annotations.Nullable;

/** The commands that say what a file holds, and what is wrong with it. */
public final class Inspection {
  public static final Command<Query, Problems> DIAGNOSTICS =
      new Command<>(
          "diagnostics",
          "check",
          Command.Effect.NONE,
          "List the errors and warnings of a file as it is on disk, with those of its embedded"
              + " code.",
          Query.class,
          Problems.class,
          Inspection::diagnostics);

  public static final Command<WholeFile, Regions> REGIONS =
      new Command<>(
          "regions",
          "check",
          Command.Effect.NONE,
          "List the embedded code of a file: each block's language and place.",
          WholeFile.class,
          Regions.class,
          Inspection::regions);

  /** Which problems are wanted. */
  public record Query(
      @About(Place.PATH) String path,
      @About("The least to return; info by default. Unknown names in examples are hints.")
          @Nullable Severity severity) {}

  /** What is wrong with a file. */
  public record Problems(
      @About("The gravest first.") List<Problem> items,
      @About(TargetFile.PARTIAL) @Nullable List<String> partial) {}

  /** One diagnostic. */
  public record Problem(
      @About(Place.LINE) int line,
      @About(Place.COLUMN) int column,
      @About("How much it matters.") Severity severity,
      @About("The server and its code.") String rule,
      @About("What is wrong.") String message,
      @About("The text of the line.") String text) {}

  /** A file's embedded code. */
  public record Regions(@About("A parent comes before its children.") List<Block> items) {}

  /** One region. */
  public record Block(
      @About("LSP's language id.") String language,
      @About("1 if it is directly in the file.") int depth,
      @About(Place.LINE) int line,
      @About(Place.COLUMN) int column,
      @About("Its last line.") int endLine,
      @About("How its code begins.") String text) {}

  private Inspection() {}

  private static Problems diagnostics(Query query, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, query.path());
    RunProblems problems = new RunProblems();
    Checker checker = new Checker(project::configFor, problems);
    List<String> partial =
        target.runBatchWork(
            problems, engine -> checker.on(List.of(target.source()), engine, () -> {}));
    Severity least = requireNonNullElse(query.severity(), Severity.INFO);
    return new Problems(
        checker.findings().stream()
            .filter(finding -> finding.severity().isAtLeast(least))
            .sorted(Comparator.comparing(Finding::severity))
            .map(Inspection::problem)
            .toList(),
        TargetFile.orAbsent(partial));
  }

  private static Problem problem(Finding it) {
    String text = Locations.brief(it.lineText());
    return new Problem(it.line(), it.column(), it.severity(), it.rule(), it.message(), text);
  }

  private static Regions regions(WholeFile file, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, file.path());
    return new Regions(
        target.root().descendants().stream().map(node -> block(node, target.source())).toList());
  }

  private static Block block(RegionNode node, Source source) {
    Span span = node.hostSpan();
    return new Block(
        node.region().language(),
        node.depth(),
        source.line(span.start()),
        source.column(span.start()),
        source.line(Math.max(span.start(), span.end() - 1)),
        Locations.brief(node.region().text()));
  }
}
