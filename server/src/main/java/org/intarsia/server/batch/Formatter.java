package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Rewrite;
import org.intarsia.server.client.Source;
import org.intarsia.server.core.features.Formatting;

/** Computes the formatted text of files. It writes nothing. */
public final class Formatter implements BatchRunner.Work {

  private final RunProblems problems;
  private final int indent;
  private final List<Rewrite> rewrites = new ArrayList<>();
  private final Map<String, JsonNode> leftAlone = new TreeMap<>();

  /** {@code indent} is the width of a level, for servers that have no setting of their own. */
  public Formatter(RunProblems problems, int indent) {
    this.problems = problems;
    this.indent = indent;
  }

  /** The new text of each file that would change. */
  public List<Rewrite> rewrites() {
    return rewrites.stream().sorted(Comparator.comparing(each -> each.source().name())).toList();
  }

  /** A line for each place that stays as it is, counted in the files as they are then on disk. */
  public List<String> leftAlone(boolean written) {
    List<String> lines = new ArrayList<>();
    leftAlone.forEach(
        (name, places) -> {
          for (JsonNode place : places) {
            int line = place.path(written ? "formattedLine" : "line").asInt() + 1;
            lines.add(
                "%s:%d: left as it is. %s".formatted(name, line, place.path("reason").asText()));
          }
        });
    return lines;
  }

  /** One file at a time, since each of its blocks is a request with a time limit. */
  @Override
  public void on(List<Source> sources, EngineClient engine, Runnable fileDone) {
    for (Source source : sources) {
      try {
        format(source, engine);
      } catch (RpcException e) {
        problems.failures().add(source.name() + ": " + e.getMessage());
      }
      fileDone.run();
    }
  }

  /** Throws an {@link RpcException} if no part of the file could be formatted. */
  public void format(Source source, EngineClient engine) {
    ObjectNode params = source.params();
    params.putObject("options").put("tabSize", indent).put("insertSpaces", true);
    JsonNode answer =
        engine.with(
            List.of(source),
            () -> EngineClient.await(engine.request(Formatting.WITH_FAILURES, params)));
    Json.strings(answer.path("failures"))
        .forEach(failure -> problems.failures().add(source.name() + ": " + failure));
    leftAlone.put(source.name(), answer.path("leftAlone"));
    Optional.of(source.edited(answer.path("edits")))
        .filter(Rewrite::changesAnything)
        .ifPresent(rewrites::add);
  }
}
