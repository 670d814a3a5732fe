package org.intarsia.server.core.adapters;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.ProcessTree;
import org.intarsia.mapping.Position;
import org.intarsia.parsers.language.SqlQueries;
import org.intarsia.server.config.project.SqlDialects;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Runs {@code sqruff lint} on one query. Unlike sqruff's server, it reports what does not parse,
 * and can be told the dialect. Its methods block.
 *
 * @param folder where it runs, as the server does
 */
record SqlLinter(Launch program, Path folder, Path root) {
  private static final Logger LOG = Logger.getLogger(SqlLinter.class.getName());
  private static final int PATIENCE_SECONDS = 10;
  private static final int ERROR = 1;
  private static final int WARNING = 2;

  /** The linter that goes with a server, if that is sqruff's. */
  static Optional<SqlLinter> beside(Launch server, Path folder, Path root) {
    List<String> command = new ArrayList<>(server.command());
    boolean isSqruff =
        command.stream().anyMatch(word -> word.matches("(?i)(?:.*[/\\\\])?sqruff(?:\\.\\w+)?"));
    if (!isSqruff || !command.contains("lsp")) {
      return Optional.empty();
    }
    command.set(command.indexOf("lsp"), "lint");
    return Optional.of(new SqlLinter(new Launch(command, server.env()), folder, root));
  }

  /**
   * The diagnostics in the first dialect that parses the code, or else in the likeliest. Nothing,
   * if the program fails.
   */
  Optional<ArrayNode> lint(String code, String uri) {
    try {
      String query = SqlQueries.withParametersFilled(code);
      boolean isStatement = SqlQueries.isStatement(code);
      List<String> dialects =
          program.command().stream().anyMatch(word -> word.matches("--(?:dialect|config).*"))
              ? List.of(SqlDialects.CONFIGURED)
              : SqlDialects.of(Uris.path(uri).map(Path::getParent).orElse(root), root);
      ArrayNode best = null;
      for (String dialect : dialects) {
        ArrayNode found = run(query, dialect, isStatement);
        if (found.valueStream().noneMatch(each -> each.path("severity").asInt() == ERROR)) {
          return Optional.of(found);
        }
        best = best == null ? found : best;
      }
      // Lint of what does not parse is guesswork, and a piece of a statement may leave brackets
      // open.
      ArrayNode errors = Json.array();
      if (best != null && isStatement) {
        best.valueStream()
            .filter(each -> each.path("severity").asInt() == ERROR)
            .limit(1)
            .forEach(errors::add);
      }
      return Optional.of(errors);
    } catch (IOException | RuntimeException e) {
      LOG.log(Level.FINE, "sqruff lint has failed", e);
      return Optional.empty();
    }
  }

  private ArrayNode run(String query, String dialect, boolean isStatement) throws IOException {
    List<String> command = new ArrayList<>(program.command());
    command.addAll(List.of("--format", "json"));
    if (isStatement) {
      command.add("--parsing-errors");
    }
    if (!dialect.equals(SqlDialects.CONFIGURED)) {
      command.addAll(List.of("--dialect", dialect));
    }
    command.add("-");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(program.env());
    Process process = builder.start();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (process.isAlive()) {
                ProcessTree.kill(process);
              }
            });
    // With one byte for each unit of UTF-16, its columns are those of the protocol.
    try (OutputStream input = process.getOutputStream()) {
      input.write(ascii(query).getBytes(US_ASCII));
    }
    JsonNode report = RawJson.wrap(process.getInputStream().readAllBytes()).tree();
    if (!report.isObject()) {
      throw new IOException("It has written no report.");
    }
    ArrayNode diagnostics = Json.array();
    report.forEach(ofFile -> ofFile.forEach(each -> diagnostics.add(diagnosticOf(each))));
    return diagnostics;
  }

  private static String ascii(String text) {
    char[] plain = text.toCharArray();
    for (int at = 0; at < plain.length; at++) {
      plain[at] = plain[at] < 128 ? plain[at] : 'x';
    }
    return new String(plain);
  }

  /** What its lexer and parser find has the code LXR, or none. */
  private static ObjectNode diagnosticOf(JsonNode finding) {
    String code = finding.path("code").asText("");
    String message = finding.path("message").asText();
    JsonNode start = finding.at("/range/start");
    Position place =
        new Position(
            Math.max(0, start.path("line").asInt() - 1),
            Math.max(0, start.path("character").asInt() - 1));
    ObjectNode diagnostic =
        Json.object("range", new Range(place, place).json())
            .put("severity", code.isEmpty() || code.equals("LXR") ? ERROR : WARNING)
            .put("source", "sqruff")
            .put("message", message);
    if (code.isEmpty() && message.startsWith("Unparsable")) {
      return diagnostic
          .put("code", SqlQueries.UNPARSABLE)
          .put("message", "The SQL does not parse from here on.");
    }
    return code.isEmpty() ? diagnostic : diagnostic.put("code", code);
  }
}
