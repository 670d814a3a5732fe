package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** R, Lua and PHP in documents, against their real servers. */
@Tag("catalog")
class RLuaPhpIT {
  @BeforeAll
  static void install() throws Exception {
    Product.installRarerChildren();
  }

  @ParameterizedTest
  @ValueSource(strings = {"r", "lua"})
  void anEditorIsServed(String id) throws Exception {
    run(Product.TESTS, "script", "--quiet", "catalog/" + id + ".yaml").assertExit(0);
  }

  @Tag("php")
  @Test
  void anEditorIsServedInPhp() throws Exception {
    Product.installPhp();
    anEditorIsServed("php");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r", "lua"})
  void checkTellsCleanBlocksFromBrokenOnesAndWritesNothing(String id, @TempDir Path project)
      throws Exception {
    Files.writeString(project.resolve("clean.md"), "```" + id + "\nprint(1, 2)\n```\n");
    Files.writeString(project.resolve("broken.md"), "```" + id + "\nprint(1 2)\n```\n");
    Product.Outcome outcome = run(project, "check", ".").assertExit(1);
    assertThat(outcome.out()).contains("broken.md:2:").doesNotContain("clean.md");
    assertThat(outcome.out() + outcome.err()).contains("2 blocks checked, 0 skipped");
    assertThat(project.toFile().list()).containsExactlyInAnyOrder("clean.md", "broken.md");
  }

  @Test
  void anROnPathWithoutThePackageGivesWayToTheInstalledOne(@TempDir Path folder) throws Exception {
    Path bare = Files.writeString(folder.resolve("R"), "#!/bin/sh\nexit 3\n");
    assertThat(bare.toFile().setExecutable(true)).isTrue();
    ProcessBuilder command = Product.command("servers");
    command.environment().merge("PATH", folder + File.pathSeparator, (path, first) -> first + path);
    assertThat(Product.run(command).assertExit(0).out())
        .contains("env/bin/R")
        .doesNotContain(bare.toString());
  }

  private static Product.Outcome run(Path folder, String... arguments) throws Exception {
    ProcessBuilder command = Product.command(arguments).directory(folder.toFile());
    command.environment().compute("PATH", (name, path) -> MarkedProject.withExtras(path));
    return Product.run(command);
  }
}
