package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Source;
import org.intarsia.server.config.Config;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.files.Range;

/** Collects the findings of files, waiting until every server has finished with them. */
public final class Checker implements BatchRunner.Work {

  private final Function<Path, Config> configs;
  private final RunProblems problems;
  private final List<Finding> findings = new ArrayList<>();
  private final List<SkippedBlock> skipped = new ArrayList<>();
  private int checkedBlocks;

  /** {@code configs} gives the config of a folder. */
  public Checker(Function<Path, Config> configs, RunProblems problems) {
    this.configs = configs;
    this.problems = problems;
  }

  public static boolean isCode(String language) {
    return !Languages.profile(language).has(Profile.Trait.NOT_CODE);
  }

  public List<Finding> findings() {
    return findings.stream().sorted(Finding.ORDER).toList();
  }

  public List<SkippedBlock> skipped() {
    return skipped.stream().sorted(SkippedBlock.ORDER).toList();
  }

  public int checkedBlocks() {
    return checkedBlocks;
  }

  @Override
  public void on(List<Source> sources, EngineClient engine, Runnable fileDone) {
    engine.with(
        sources,
        () -> {
          List<CompletableFuture<Response>> pending =
              sources.stream().map(source -> ask(source, engine)).toList();
          for (int i = 0; i < sources.size(); i++) {
            take(sources.get(i), reportOf(pending.get(i)));
            fileDone.run();
          }
          return sources;
        });
  }

  static CompletableFuture<Response> ask(Source source, EngineClient engine) {
    return engine.request(Diagnostics.WITH_COVERAGE, source.params());
  }

  static JsonNode reportOf(CompletableFuture<Response> pending) {
    try {
      return EngineClient.await(pending);
    } catch (RpcException e) {
      return Json.object("failures", Json.array().add(e.getMessage()));
    }
  }

  private void take(Source source, JsonNode report) {
    report.path("items").forEach(diagnostic -> findings.add(new Finding(source, diagnostic)));
    for (JsonNode block : report.path("blocks")) {
      if (block.has("skipped")) {
        skipped.add(new SkippedBlock(source, block.path("range"), block.path("skipped").asText()));
      } else {
        checkedBlocks++;
      }
    }
    problems.failures().addAll(Json.strings(report.path("failures")));
    Config config = configs.apply(requireNonNull(source.path().getParent()));
    String path = source.path().toString();
    for (Omission each :
        config
            .parser()
            .omissions(
                source.text().content(), config.parser().languageOfFile(path).orElse(""), path)) {
      skipped.add(
          new SkippedBlock(
              source,
              Range.of(each.span(), source.text(), PositionEncoding.UTF_16).json(),
              each.reason()));
    }
    List<String> allowed =
        config.check().allowUnchecked().stream().map(config.languages()::idOf).toList();
    Json.strings(report.path("unchecked")).stream()
        .filter(language -> isCode(language) && !allowed.contains(language))
        .forEach(problems.unchecked()::add);
  }
}
