package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.examples.FailureMarks;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.meaning.OptOuts;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.GuessedEncoding;
import org.intarsia.server.client.Rewrite;
import org.intarsia.server.client.Source;
import org.intarsia.server.config.Config;

/**
 * Writes the safe fixes of each batch to disk, and then hands the fixed files on to be checked.
 *
 * <p>It works in rounds, until nothing is left to fix. A round makes one fix in each block, as two
 * that are safe alone may not be so together: each may delete one of a body's two statements.
 */
public final class Fixer implements BatchRunner.Work {
  private static final int MAX_ROUNDS = 200;

  private final Function<Path, Config> configs;
  private final RunProblems problems;
  private final UnaryOperator<List<Finding>> reported;
  private final BatchRunner.Work then;
  private final Map<String, Integer> fixesByFile = new TreeMap<>();

  /**
   * Starts with no fix made.
   *
   * @param configs gives the config of a folder
   * @param reported picks the findings of a file that the user is shown, and so may be fixed
   */
  public Fixer(
      Function<Path, Config> configs,
      RunProblems problems,
      UnaryOperator<List<Finding>> reported,
      BatchRunner.Work then) {
    this.configs = configs;
    this.problems = problems;
    this.reported = reported;
    this.then = then;
  }

  /** A line for each file that was written, and one for the totals. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    fixesByFile.forEach((name, count) -> lines.add("Fixed " + name + ": " + fixes(count) + "."));
    int all = fixesByFile.values().stream().mapToInt(Integer::intValue).sum();
    int files = fixesByFile.size();
    lines.add("Applied %s in %s %s.".formatted(fixes(all), files, files == 1 ? "file" : "files"));
    return lines;
  }

  private static String fixes(int count) {
    return count + (count == 1 ? " fix" : " fixes");
  }

  @Override
  public void on(List<Source> sources, EngineClient engine, Runnable fileDone) {
    List<Draft> drafts = sources.stream().map(Draft::new).toList();
    List<Draft> changing = drafts;
    while (!changing.isEmpty()) {
      changing = round(changing, engine);
    }
    then.on(drafts.stream().map(Draft::write).toList(), engine, fileDone);
  }

  /** Returns those that have changed. All are open at once, so the servers check them together. */
  private List<Draft> round(List<Draft> drafts, EngineClient engine) {
    List<Source> open = drafts.stream().map(draft -> draft.now).toList();
    return engine.with(
        open,
        () -> {
          var reports = open.stream().map(each -> Checker.ask(each, engine)).toList();
          List<Draft> changed = new ArrayList<>();
          for (int i = 0; i < drafts.size(); i++) {
            if (drafts.get(i).improve(Checker.reportOf(reports.get(i)), engine)) {
              changed.add(drafts.get(i));
            }
          }
          return changed;
        });
  }

  /** A file with the fixes that have been made in memory. */
  private final class Draft {
    private final Source onDisk;
    private final RegionParser parser;
    private final Set<String> earlierTexts = new HashSet<>();
    private Source now;
    private int fixes;

    Draft(Source onDisk) {
      this.onDisk = onDisk;
      this.now = onDisk;
      this.parser = configs.apply(requireNonNull(onDisk.path().getParent())).parser();
    }

    /** Returns whether it has made a fix. */
    boolean improve(JsonNode report, EngineClient engine) {
      if (!report.path("failures").isEmpty()) {
        problems.failures().addAll(Json.strings(report.path("failures")));
        return giveUp();
      }
      List<Edit> edits = new ArrayList<>();
      try {
        findingsByBlock(report)
            .forEach(
                (block, findings) -> addFix(new SafeFixes(now, block, findings), engine, edits));
      } catch (RpcException e) {
        problems.failures().add(onDisk.name() + ": " + e.getMessage());
        return giveUp();
      }
      if (edits.isEmpty()) {
        return false;
      }
      if (!earlierTexts.add(now.text().content()) || earlierTexts.size() > MAX_ROUNDS) {
        problems.skipped().add(onDisk.name() + " is not fixed. Its fixes never come to an end.");
        return giveUp();
      }
      now = now.withText(Edit.apply(now.text().content(), Edit.inOrder(edits)));
      return true;
    }

    private static boolean isMeantToFail(RegionNode block, Finding finding) {
      Region region = block.region();
      FailureMarks marks =
          new FailureMarks(Languages.profile(region.language()).tokens(region.text()));
      return region.isMeantToFail(finding.diagnostic().path("code").asText())
          || (ExampleNotes.isExample(block)
              && block
                  .fromHost(finding.span())
                  .filter(span -> marks.covers(span.start()))
                  .isPresent());
    }

    private Map<RegionNode, List<Finding>> findingsByBlock(JsonNode report) {
      List<Finding> findings =
          reported.apply(Json.map(report.path("items"), each -> new Finding(now, each)));
      Map<RegionNode, List<Finding>> byBlock = new LinkedHashMap<>();
      if (!findings.isEmpty()) {
        RegionNode root = now.parse(parser).orElseThrow();
        OptOuts optOuts = new OptOuts();
        for (Finding finding : findings) {
          RegionNode block =
              root.descendantsAt(finding.span()).stream()
                  .filter(node -> node.hostSpan().contains(finding.span()))
                  .reduce(root, (outer, inner) -> inner);
          if (!optOuts.covers(block) && !isMeantToFail(block, finding)) {
            byBlock.computeIfAbsent(block, any -> new ArrayList<>()).add(finding);
          }
        }
      }
      return byBlock;
    }

    /** A fix that meets one of a block inside or around its own waits for the next round. */
    private void addFix(SafeFixes block, EngineClient engine, List<Edit> edits) {
      for (SafeFixes.Fix fix : block.offeredBy(engine)) {
        if (edits.stream().noneMatch(fix::touches) && suitsTheEncoding(fix)) {
          edits.addAll(fix.edits());
          fixes += fix.findings();
          return;
        }
      }
    }

    private boolean suitsTheEncoding(SafeFixes.Fix fix) {
      Rewrite fixed = new Rewrite(now, Edit.apply(now.text().content(), fix.edits()));
      return GuessedEncoding.withoutRiskyEdits(fixed, parser, problems.skipped()::add)
          .equals(fixed);
    }

    private boolean giveUp() {
      now = onDisk;
      return false;
    }

    /** Returns the file as it then is on disk. */
    Source write() {
      Rewrite rewrite = new Rewrite(onDisk, now.text().content());
      if (!rewrite.changesAnything()) {
        return onDisk;
      }
      try {
        Rewrite.writeAll(List.of(rewrite));
        fixesByFile.put(onDisk.name(), fixes);
        return now;
      } catch (IOException e) {
        problems.failures().add(String.valueOf(e.getMessage()));
        return onDisk;
      }
    }
  }
}
