package org.intarsia.server.core.shadow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;

/** A program of a toolchain, and the folder that it is run in. */
record Tool(Path program, Map<String, String> env, Path folder) {
  private static final Logger LOG = Logger.getLogger(Tool.class.getName());

  /** Finds a program where the server would. */
  static Optional<Tool> find(String name, Launch server, Path folder) {
    return SearchPath.of(server.env())
        .find(name)
        .map(found -> new Tool(found, server.env(), folder));
  }

  Tool with(String variable, String value) {
    return new Tool(program, new Launch(List.of(), env).with(variable, value).env(), folder);
  }

  /** As {@link #run}, for a command that prints JSON. */
  Optional<JsonNode> json(Duration limit, String... arguments) throws IOException {
    try {
      return run(limit, arguments)
          .map(RawJson::spelled)
          .map(RawJson::tree)
          .filter(JsonNode::isObject);
    } catch (MalformedJsonException e) {
      return Optional.empty();
    }
  }

  /** What it prints, unless it fails or takes too long. It blocks. */
  Optional<String> run(Duration limit, String... arguments) throws IOException {
    Path output = Files.createTempFile("intarsia", ".out");
    ProcessBuilder builder = new ProcessBuilder(ArrayUtils.addFirst(arguments, program.toString()));
    builder.directory(folder.toFile()).environment().putAll(env);
    builder.environment().put("PWD", folder.toString());
    builder.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    Process process = null;
    try {
      process = builder.start();
      process.getOutputStream().close();
      if (process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS) && process.exitValue() == 0) {
        return Optional.of(new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip());
      }
      LOG.info(String.join(" ", builder.command()) + " has failed.");
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      if (process != null) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      FileUtils.deleteQuietly(output.toFile());
    }
  }
}
