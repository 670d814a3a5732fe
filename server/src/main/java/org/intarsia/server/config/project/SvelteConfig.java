package org.intarsia.server.config.project;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.ProcessTree;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.node.NodeScript;

/**
 * A {@code svelte.config.*} that uses SvelTeX or mdsvex.
 *
 * @param stamp changes when it, or a {@code sveltex.config.*} beside it, is saved
 */
record SvelteConfig(Path file, String stamp) {
  private static final Logger LOG = Logger.getLogger(SvelteConfig.class.getName());
  private static final List<String> ENDINGS = List.of("js", "mjs", "cjs", "ts", "mts", "cts");

  static Optional<SvelteConfig> in(Path folder) {
    Path file = named("svelte", folder).findFirst().orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    String text = TextFile.textOrNothing(file);
    String hints = text + "\n" + TextFile.textOrNothing(folder.resolve("package.json"));
    if (!hints.contains("sveltex") && !hints.contains("mdsvex")) {
      return Optional.empty();
    }
    String beside =
        named("sveltex", folder).map(TextFile::textOrNothing).collect(Collectors.joining());
    return Optional.of(new SvelteConfig(file, text + beside));
  }

  private static Stream<Path> named(String tool, Path folder) {
    return ENDINGS.stream()
        .map(ending -> folder.resolve(tool + ".config." + ending))
        .filter(Files::isRegularFile);
  }

  Path folder() {
    return requireNonNull(file.getParent());
  }

  /** Runs the project's code, and blocks. If that fails it logs a line and gives an empty table. */
  ObjectNode evaluate(Map<String, String> env, Duration limit) {
    try {
      Path answer = Files.createTempFile("intarsia", ".json");
      try {
        ObjectNode handlers = run(answer, env, limit);
        handlers
            .withObjectProperty("sveltex")
            .put("sources", Uris.key(Uris.of(folder().resolve("src"))).replaceFirst("/?$", "/"));
        return handlers;
      } finally {
        Files.deleteIfExists(answer);
      }
    } catch (IOException | MalformedJsonException e) {
      LOG.warning(file + " could not be read, so the defaults apply: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Json.object();
  }

  private ObjectNode run(Path answer, Map<String, String> env, Duration limit)
      throws IOException, InterruptedException {
    boolean isTyped = file.toString().endsWith("ts");
    JsonNode input =
        Json.object()
            .put("file", file.toString())
            .put("answer", answer.toString())
            .put("limitMs", limit.toMillis());
    Process node =
        new NodeScript(SvelteConfig.class, "svelte-config.mjs")
            .command(isTyped ? List.of("--experimental-strip-types") : List.of(), input, env)
            .directory(folder().toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      node.getOutputStream().close();
      if (!node.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new IOException("it took more than " + limit.toSeconds() + " seconds");
      }
    } finally {
      ProcessTree.kill(node);
    }
    if (Files.size(answer) == 0) {
      throw new IOException(
          "Node ended with code "
              + node.exitValue()
              + (isTyped ? ". TypeScript needs Node 22.6 or later." : ""));
    }
    JsonNode outcome = RawJson.wrap(Files.readAllBytes(answer)).tree();
    if (outcome.has("error")) {
      throw new IOException(outcome.path("error").asText());
    }
    return Json.copyOf(outcome.path("handlers"));
  }
}
