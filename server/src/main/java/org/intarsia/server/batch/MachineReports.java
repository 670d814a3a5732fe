package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.child.json.Json;
import org.intarsia.server.client.Source;
import org.intarsia.server.config.Version;
import org.intarsia.server.files.FileWalker;
import org.intarsia.server.files.Uris;

/** Renders findings as JSON, as SARIF 2.1, or as annotations for GitHub Actions. */
public final class MachineReports {
  private MachineReports() {}

  /** Adds the blocks that were skipped to a JSON report, and how many were checked. */
  public static JsonNode withBlocks(ObjectNode report, Checker checker) {
    ArrayNode skipped = report.putArray("skipped");
    checker
        .skipped()
        .forEach(
            each ->
                skipped
                    .addObject()
                    .put("path", each.source().name())
                    .<ObjectNode>set("range", each.range())
                    .put("reason", each.reason()));
    report
        .putObject("blocks")
        .put("checked", checker.checkedBlocks())
        .put("skipped", skipped.size());
    return report;
  }

  public static ObjectNode json(List<Finding> findings, RunProblems problems) {
    ObjectNode report = Json.object();
    ArrayNode files = report.putArray("files");
    Map<String, ArrayNode> lists = new HashMap<>();
    for (Finding finding : findings) {
      lists
          .computeIfAbsent(
              finding.source().name(),
              name -> files.addObject().put("path", name).putArray("diagnostics"))
          .add(finding.diagnostic());
    }
    problems.unchecked().forEach(report.putArray("unchecked")::add);
    if (!problems.failures().isEmpty()) {
      problems.failures().forEach(report.putArray("failures")::add);
    }
    return report;
  }

  public static JsonNode sarif(List<Finding> findings, RunProblems problems) {
    ObjectNode log =
        Json.object()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool")
            .putObject("driver")
            .put("name", "intarsia")
            .put("version", Version.current())
            .putArray("rules");
    findings.stream()
        .map(Finding::rule)
        .distinct()
        .sorted()
        .forEach(id -> rules.addObject().put("id", id));
    ArrayNode notes =
        run.putArray("invocations")
            .addObject()
            .put("executionSuccessful", problems.failures().isEmpty())
            .putArray("toolExecutionNotifications");
    problems.failures().forEach(failure -> notes.add(message("error", failure)));
    problems.skipped().forEach(skipped -> notes.add(message("warning", skipped)));
    problems
        .unchecked()
        .forEach(language -> notes.add(message("warning", "No server checked " + language + ".")));
    run.put("columnKind", "utf16CodeUnits");
    run.putArray("results").addAll(findings.stream().map(MachineReports::result).toList());
    return log;
  }

  private static ObjectNode result(Finding finding) {
    String level =
        finding.severity().isAtLeast(Severity.WARNING) ? finding.severity().label() : "note";
    ObjectNode result = Json.object().put("ruleId", finding.rule());
    result.setAll(message(level, finding.message()));
    ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
    place.putObject("artifactLocation").put("uri", uriOf(finding.source()));
    JsonNode range = finding.diagnostic().path("range");
    place
        .putObject("region")
        .put("startLine", range.at("/start/line").asInt() + 1)
        .put("startColumn", range.at("/start/character").asInt() + 1)
        .put("endLine", range.at("/end/line").asInt() + 1)
        .put("endColumn", range.at("/end/character").asInt() + 1);
    return result;
  }

  private static String uriOf(Source source) {
    return Path.of(source.name()).isAbsolute()
        ? Uris.of(source.path())
        : Uris.ofKey(source.name()).substring("file://".length()).replace(":", "%3A");
  }

  private static ObjectNode message(String level, String text) {
    return Json.object().put("level", level).set("message", Json.object().put("text", text));
  }

  /** A workflow command, on one line whatever the message and the file's name hold. */
  public static String github(Finding finding) {
    Source source = finding.source();
    int end = finding.span().end();
    // GitHub looks for the file from the top of the repository, wherever the step runs.
    String file =
        FileWalker.repositoryOf(source.path())
            .map(top -> Source.nameOf(source.path(), top))
            .orElse(source.name());
    String columns =
        source.line(end) == finding.line()
            ? ",col=" + finding.column() + ",endColumn=" + source.column(end)
            : "";
    String level =
        finding.severity().isAtLeast(Severity.WARNING) ? finding.severity().label() : "notice";
    String place =
        "file=%s,line=%s,endLine=%s%s"
            .formatted(escapeProperty(file), finding.line(), source.line(end), columns);
    return "::%s %s,title=%s::%s"
        .formatted(level, place, escapeProperty(finding.rule()), escapeData(finding.message()));
  }

  private static String escapeData(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String escapeProperty(String text) {
    return escapeData(text).replace(":", "%3A").replace(",", "%2C");
  }
}
