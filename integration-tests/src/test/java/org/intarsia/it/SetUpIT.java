package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The package as it is unpacked on a user's machine, and its doctor against real children. */
class SetUpIT {
  @TempDir Path folder;
  private Path launcher;

  @BeforeEach
  void unpackIntoAFolderWithASpaceAndLinkToIt() throws Exception {
    Path target = Files.createDirectory(folder.resolve("my tools"));
    try (var archives =
        Files.newDirectoryStream(Product.CHECKOUT.resolve("server/target"), "intarsia-*.tar.gz")) {
      String archive = archives.iterator().next().toString();
      Product.run(
              new ProcessBuilder(
                  "tar", "xzf", archive, "--strip-components=1", "-C", target.toString()))
          .assertExit(0);
    }
    // With a file in the cache's place, no archive is made in the background while the test ends.
    Files.createFile(target.resolve("lib/cache"));
    launcher =
        Files.createSymbolicLink(folder.resolve("intarsia"), Path.of("my tools/bin/intarsia"));
  }

  @Test
  void aNameOutsideAsciiIsReadInAnAsciiLocale() throws Exception {
    // The shell makes the name, as this JVM may itself be in such a locale.
    String script =
        "name=$(printf 'caf\\303\\251.md'); printf '~~~py\\n"
            + "x\\n"
            + "~~~\\n"
            + "' > $name; ./intarsia regions $name; rm $name";
    ProcessBuilder command = unpacked().command("sh", "-c", script);
    command.environment().put("LC_ALL", "C");
    assertThat(Product.run(command).out()).startsWith("café.md:2:1: python");
  }

  @Test
  void theUsersJvmOptionsNeitherBreakTheStartNorReachStdout() throws Exception {
    ProcessBuilder command = unpacked("--version");
    command.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -XX:+PrintCommandLineFlags");
    assertThat(Product.run(command).assertExit(0).out()).matches("intarsia [\\w.-]+\n");
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
        .toFile()
        .setExecutable(true);
    ProcessBuilder command = unpacked("--version");
    command.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    assertThat(Product.run(command).assertExit(2).err()).contains("needs Java 17", "is Java 8");
  }

  @Test
  void doctorStartsTheChildrenThatAFileNeeds() throws Exception {
    Product.installChildren();
    Files.writeString(folder.resolve("a.md"), "```ts\n```\n```py\n```\n```sh\n```\n");
    assertThat(Product.run(unpacked("doctor", "a.md")).assertExit(0).out())
        .containsPattern("ok +typescript")
        .containsPattern("ok +pyright")
        .containsPattern("ok +bash")
        .doesNotContain("yaml");
  }

  private ProcessBuilder unpacked(String... arguments) {
    ProcessBuilder command = Product.command(arguments).directory(folder.toFile());
    command.command().set(0, launcher.toString());
    return command;
  }
}
