package org.intarsia.server.builtin.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.ProcessTree;
import org.intarsia.server.files.node.NodeScript;
import org.jspecify.annotations.Nullable;

/**
 * The Node process that runs one installed copy of {@code @hua-labs/dot}. It starts with the first
 * call, and again after a failure. Any thread may use it.
 */
public final class DotEngine {
  private static final long LIMIT_SECONDS = 8;

  /** What a style is made for. */
  public enum Target {
    WEB,
    NATIVE,
    FLUTTER
  }

  /** The conditions under which a string is resolved. */
  public record Conditions(Target target, boolean dark, @Nullable String breakpoint) {
    private static final List<String> BREAKPOINTS = List.of("sm", "md", "lg", "xl", "2xl");
  }

  private final Path location;
  private final Map<String, String> env;
  private volatile @Nullable Process process;

  DotEngine(Path location, Map<String, String> env) {
    this.location = location;
    this.env = env;
  }

  /** The style object. */
  public JsonNode resolve(String input, Conditions conditions) {
    return call("resolve", request(input, conditions));
  }

  /** {@code styles}, and a {@code report} of what the target drops or approximates. */
  public JsonNode explain(String input, Conditions conditions) {
    return call("explain", request(input, conditions));
  }

  /**
   * {@code items}, each a {@code label} with its {@code css} and prefix matches first, and their
   * {@code total} without the limit.
   */
  public JsonNode complete(String partial, int limit) {
    if (limit < 1) {
      throw new DotException("The limit must be 1 or more.");
    }
    return call("complete", Json.object().put("partial", partial).put("limit", limit));
  }

  /** {@code valid}, and the {@code unknown} tokens. */
  public JsonNode validate(String input) {
    return call("validate", Json.object().put("input", input));
  }

  /** The declarations of one token, whatever its variants. */
  String css(String token) {
    return call("css", Json.object().put("input", token)).asText();
  }

  private static ObjectNode request(String input, Conditions conditions) {
    ObjectNode options =
        Json.object()
            .put("target", conditions.target.name().toLowerCase(Locale.ROOT))
            .put("dark", conditions.dark);
    String breakpoint = conditions.breakpoint;
    if (breakpoint != null) {
      if (!Conditions.BREAKPOINTS.contains(breakpoint)) {
        throw new DotException(
            "The breakpoint must be one of " + String.join(", ", Conditions.BREAKPOINTS) + ".");
      }
      options.put("breakpoint", breakpoint);
    }
    return Json.object("options", options).put("input", input);
  }

  private synchronized JsonNode call(String command, ObjectNode request) {
    Future<?> alarm =
        CompletableFuture.runAsync(
            this::stop, CompletableFuture.delayedExecutor(LIMIT_SECONDS, TimeUnit.SECONDS));
    try {
      Process node = running();
      node.outputWriter(UTF_8)
          .append(RawJson.of(request.put("command", command)).toString())
          .append('\n')
          .flush();
      String line = node.inputReader(UTF_8).readLine();
      if (line == null) {
        throw new IOException("it ended, or gave no answer in " + LIMIT_SECONDS + " seconds");
      }
      JsonNode answer = RawJson.wrap(line.getBytes(UTF_8)).tree();
      if (answer.has("error")) {
        throw new DotException("The dot engine failed: " + answer.path("error").asText());
      }
      return answer.path("result");
    } catch (IOException | MalformedJsonException e) {
      stop();
      throw new DotException(
          "The dot engine in %s failed: %s. It needs version 0.3 or later, and Node.js 20.16."
              .formatted(location, e.getMessage()));
    } finally {
      alarm.cancel(false);
    }
  }

  private Process running() throws IOException {
    Process node = process;
    if (node == null || !node.isAlive()) {
      JsonNode manifest = RawJson.wrap(Files.readAllBytes(location.resolve("package.json"))).tree();
      Path entry = location.resolve(manifest.path("main").asText("dist/index.mjs"));
      node =
          new NodeScript(DotEngine.class, "engine.mjs")
              .command(List.of(), Json.object().put("entry", entry.toString()), env)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      process = node;
    }
    return node;
  }

  void stop() {
    Process node = process;
    process = null;
    if (node != null) {
      ProcessTree.kill(node);
    }
  }
}
