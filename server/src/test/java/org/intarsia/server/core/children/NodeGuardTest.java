package org.intarsia.server.core.children;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.intarsia.child.discovery.Launch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small server tries each way that Node has to run a file. */
class NodeGuardTest {
  private static final String PRINTS = "process.stdout.write('RAN'.toLowerCase() + ' it');";

  @TempDir Path top;

  @BeforeEach
  void writeProject() throws IOException {
    write("a project/p.cjs", PRINTS);
    write("a project/p.mjs", PRINTS);
    write("a project/data.json", "\"data\"");
    write("server/package.json", "{\"name\": \"server\", \"dependencies\": {\"part\": \"1\"}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require(project + '/p.cjs')",
        "require('module').createRequire(project + '/a.js')('./p.cjs')",
        "import(project + '/p.mjs')",
        "import(project + '/p.cjs')",
        "import('data:text/javascript,' + text)",
        "require('vm').runInThisContext(text, {filename: project + '/p.cjs'})",
        "new (require('vm').Script)(text).runInThisContext()",
        "new (require('worker_threads').Worker)(project + '/p.cjs')",
        "new (require('worker_threads').Worker)(project + '/p.mjs')",
        "process.argv[3] ? require(project + '/p.cjs') : require('child_process').fork(__filename, [project, 'again'])"
      })
  void theCodeOfAProjectIsRefused(String attempt) throws Exception {
    assertThat(run(attempt, false)).isEqualTo("ran it");
    assertThat(run(attempt, true)).contains(ConfinedLaunch.REFUSAL).doesNotContain("ran it");
  }

  @Test
  void dataAndTheServersOwnPackagesLoadEvenThroughALink() throws Exception {
    write("store/part/index.js", "module.exports = 'part';");
    Files.createDirectory(top.resolve("server/node_modules"));
    Files.createSymbolicLink(top.resolve("server/node_modules/part"), top.resolve("store/part"));
    String uses =
        "import('part').then(it => console.log(it.default, require(project + '/data.json')))";

    assertThat(run(uses, true)).isEqualTo("part data");
  }

  @Test
  void aProgramDoesNotStartInTheProject() throws Exception {
    String starts =
        "require('child_process').%s(process.execPath, ['-p', 'process.cwd()'], {cwd: project, stdio: 'inherit'})";
    for (String way : List.of("spawn", "execFileSync")) {
      assertThat(run(starts.formatted(way), false)).endsWith("a project");
      assertThat(run(starts.formatted(way), true)).contains("neutral").doesNotContain("Error");
    }
  }

  private String run(String code, boolean isGuarded) throws Exception {
    Path server =
        write(
            "server/main.js",
            "const project = process.argv[2];\n"
                + "const text = require('fs').readFileSync(project + '/p.cjs', 'utf8');\n"
                + code);
    List<String> command = List.of("node", server.toString(), top.resolve("a project").toString());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    if (isGuarded) {
      Path folder =
          NeutralFolder.holding(Map.of(NodeGuard.FILE, NodeGuard.source()), top.resolve("a home"));
      Launch launch = NodeGuard.applyTo(new Launch(command, Map.of()), folder, List.of(), Map.of());
      builder.environment().putAll(launch.env());
    }
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8).strip();
  }

  private Path write(String name, String text) throws IOException {
    Path file = top.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
