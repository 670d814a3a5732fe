package org.intarsia.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A project of {@code src/test/untrusted}, whose code writes an empty file, a marker, when it runs.
 * Its keys are:
 *
 * <ul>
 *   <li>{@code files}; {@code tools}, which go on PATH; {@code env}; the user's own {@code config};
 *       and a command to {@code prepare} it with.
 *   <li>{@code shims}: programs that get a stand-in like a version manager's, which runs the {@code
 *       .tool-versions} of the folder that it starts in.
 *   <li>{@code open}, {@code also-open}, {@code at} and {@code commands}: what an editor does.
 *   <li>{@code runs}: the markers that appear with trust. {@code never}: those that do not even
 *       then.
 *   <li>{@code finds}: part of an answer without trust. {@code says}: part of the one message then.
 *   <li>{@code checks: false}: {@code check} does not wait for the server, so may lack the message.
 *   <li>{@code every-way}: it also goes through the commands and MCP. With {@code
 *       -Dmarkers.every-way} all do, but for those that are {@code editor-only}.
 * </ul>
 *
 * <p>{@code JS(name)}, {@code PY(name)} and {@code SH(name)} stand for code that writes a marker,
 * {@code MARKS} for the markers' folder, {@code ROOT} for the project's, {@code SERVERS} for that
 * of the installed servers, and {@code JINJA} for one with that Python package.
 */
final class MarkedProject {
  static final Path EXTRAS = Product.HOME.resolve("catalog");

  private static final String SHIM =
      """
      #!/bin/sh
      folder=$(pwd -P)
      while [ -n "$folder" ]; do
        [ ! -f "$folder/.tool-versions" ] || sh "$folder/.tool-versions"
        folder=${folder%%/*}
      done
      exec '%s' "$@"
      """;

  final Path root;

  private final JsonNode plan;
  private final Path marks;
  private final Path tools;
  private final Path config;

  MarkedProject(JsonNode plan, Path top) throws Exception {
    this.plan = plan;
    root = top.toRealPath().resolve("project");
    marks = Files.createDirectory(root.resolveSibling("marks"));
    tools = Files.createDirectory(root.resolveSibling("tools"));
    config = Files.writeString(top.resolve("config.toml"), plan.path("config").asText());
    writeAll(plan.path("files"), root);
    writeAll(plan.path("tools"), tools);
    for (String program : strings("shims")) {
      write(tools.resolve(program), SHIM.formatted(find(program)));
      write(root.resolve(".tool-versions"), filled("SH(shim)"));
    }
    if (plan.has("prepare")) {
      Product.run(new ProcessBuilder(strings("prepare")).directory(root.toFile())).assertExit(0);
    }
  }

  /** The product, started in the project as a user's shell or editor would. */
  ProcessBuilder command(String... arguments) {
    ProcessBuilder builder = Product.command(arguments).directory(root.toFile());
    builder.command().add("--config=" + config);
    Map<String, String> env = builder.environment();
    env.put("PATH", tools + File.pathSeparator + withExtras(env.get("PATH")));
    plan.path("env").forEachEntry((name, value) -> env.put(name, filled(value.asText())));
    return builder;
  }

  List<String> markers() {
    return Arrays.stream(marks.toFile().list()).sorted().toList();
  }

  List<String> markersWithTrust() {
    List<String> all = new ArrayList<>(strings("runs"));
    if (plan.has("shims")) {
      all.add("shim");
    }
    return all.stream().sorted().toList();
  }

  String filled(String text) {
    return text.replaceAll("JS\\(([\\w-]+)\\)", "require('fs').writeFileSync('MARKS/$1', '');")
        .replaceAll("PY\\(([\\w-]+)\\)", "open('MARKS/$1', 'w').close()")
        .replaceAll("SH\\(([\\w-]+)\\)", "#!/bin/sh\n: > 'MARKS/$1'")
        .replace("MARKS", marks.toString())
        .replace("ROOT", root.toString())
        .replace("SERVERS", Product.HOME.resolve("servers").toString())
        .replace("JINJA", EXTRAS.resolve("jinja").toString());
  }

  private List<String> strings(String key) {
    return plan.path(key).valueStream().map(JsonNode::asText).toList();
  }

  private void writeAll(JsonNode files, Path folder) throws IOException {
    for (Map.Entry<String, JsonNode> file : files.properties()) {
      write(folder.resolve(file.getKey()), filled(file.getValue().asText()));
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    if (text.startsWith("#!") && !file.toFile().setExecutable(true)) {
      throw new IOException(file + " cannot be made executable");
    }
  }

  static String withExtras(String path) {
    return EXTRAS.resolve("bin") + File.pathSeparator + path;
  }

  /** Among the installed servers, or else on PATH. */
  private static Path find(String program) throws IOException {
    String id = program.toLowerCase(Locale.ROOT).replace("lua-language-server", "lua");
    Path receipt = Product.HOME.resolve("servers").resolve(id).resolve("installed.json");
    if (Files.exists(receipt)) {
      String bin = Json.STRICT.readTree(receipt.toFile()).required("bin").asText();
      return receipt.resolveSibling(bin).resolve(program);
    }
    return Stream.of(withExtras(TestPath.value()).split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not installed"));
  }
}
