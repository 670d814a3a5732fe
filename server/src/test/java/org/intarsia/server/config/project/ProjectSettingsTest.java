package org.intarsia.server.config.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectSettingsTest {
  private static final String CONFIG =
      "export default { preprocess: [{ name: 'sveltex', mathBackend: '%s', configuration: {} }] };";

  @TempDir Path folder;

  private void write(String config) throws IOException {
    Files.writeString(folder.resolve("svelte.config.mjs"), config);
  }

  private String backend(ProjectSettings settings) {
    return settings.of(folder.resolve("src"), project -> true).at("/math/backend").asText();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;);",
        "throw new Error('no');",
        "process.exit(3);",
        "await new Promise(() => {});",
        "export default {"
      })
  void aBrokenConfigGivesTheDefaults(String code) throws IOException {
    write("// sveltex\n" + code);

    assertThat(
            new ProjectSettings(System.getenv(), Duration.ofSeconds(1)).of(folder, project -> true))
        .isEmpty();
    assertThat(
            ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("INTARSIA_SCRIPT")))
        .allSatisfy(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(5)));
  }

  @Test
  void aConfigThatMayNotRunDoesNot() throws IOException {
    write("import fs from 'node:fs'; fs.writeFileSync('ran', 'sveltex');");

    assertThat(new ProjectSettings(System.getenv()).of(folder, project -> false)).isEmpty();
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void aChangedConfigIsReadAgain() throws IOException {
    ProjectSettings settings = new ProjectSettings(System.getenv());
    write(CONFIG.formatted("katex"));
    assertThat(backend(settings)).isEqualTo("katex");

    write(CONFIG.formatted("none"));
    assertThat(backend(settings)).isEqualTo("none");
  }
}
